import { stable } from 'snapsmith';
import { expect, test } from 'vitest';

const placeOrder = () => ({ id: crypto.randomUUID(), placedAt: new Date(), total: 40 });

test('the preset from the config applies without an import', () => {
  expect(placeOrder()).toMatchInlineSnapshot(`
    {
      "id": "[UUID_1]",
      "placedAt": "[Date]",
      "total": 40,
    }
  `);
});

test('order', async () => {
  await expect(placeOrder()).toYamlSnapshot({
    fileExtension: 'yaml',
    redactions: [stable({ edition: 3 })],
  });
});
