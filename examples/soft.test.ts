import 'snapsmith/jest';

test('an order', async () => {
  const order = { total: 30, items: ['tea', 'cup'], receipt: Promise.resolve('sent') };

  expect.soft(order.total, 'the total').toBe(30);
  expect.soft(order.items).not.toContain('spoon');
  await expect.soft(order.receipt).resolves.toBe('sent');
});
