/** @jest-environment jsdom */
import { randomUUID } from 'node:crypto';
import { maskUuids } from 'snapsmith';
import { ariaTree } from 'snapsmith/aria';

expect.addSnapshotSerializer(ariaTree({ edition: 3 }));
expect.addSnapshotSerializer(maskUuids({ edition: 3 }));

test('prints an element as its accessibility tree, with masks', () => {
  document.body.innerHTML = `<a href="/orders/${randomUUID()}">Your order</a>`;
  expect(document.body).toMatchInlineSnapshot(`
    - link "Your order":
      - /url: /orders/[UUID_1]
  `);
});
