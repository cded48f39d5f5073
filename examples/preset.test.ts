import { randomUUID } from 'node:crypto';
import { removeProperty, stable } from 'snapsmith';

expect.addSnapshotSerializer(stable({ edition: 3 }));
expect.addSnapshotSerializer(removeProperty('password'));

test('what this run made is masked, and a fixed date stays checked', () => {
  const id = randomUUID();
  const user = {
    id,
    name: 'Ada',
    bornAt: new Date('1815-12-10'),
    createdAt: new Date(),
    password: randomUUID(),
    self: `/users/${id}`,
  };

  expect(user).toMatchInlineSnapshot(`
    {
      "bornAt": 1815-12-10T00:00:00.000Z,
      "createdAt": "[Date]",
      "id": "[UUID_1]",
      "name": "Ada",
      "self": "/users/[UUID_1]",
    }
  `);
});
