import { maskDates, maskUuids } from 'snapsmith';

test('user object', async () => {
  await expect({ id: 1, name: 'Alice', createdAt: new Date() }).toJsonSnapshot({
    fileExtension: 'json',
  });
});

test('new order', async () => {
  const order = { id: crypto.randomUUID(), placedAt: new Date(), total: 40, debug: { ms: 12 } };
  await expect(order).toJsonSnapshot({
    fileExtension: 'json',
    filters: ['.id', '.placedAt', '.total'],
    redactions: [maskUuids({ edition: 3 }), maskDates({ edition: 3 })],
  });
});
