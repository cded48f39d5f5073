import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { removeProperty, replaceProperty } from 'snapsmith';

interface User {
  id: string;
  name: string;
  createdAt: string;
  password: string;
}

expect.addSnapshotSerializer(replaceProperty<User>({ property: 'id', placeholder: '[ID]' }));
expect.addSnapshotSerializer(replaceProperty<User>('createdAt', '[TIMESTAMP]'));
expect.addSnapshotSerializer(removeProperty<User>('password'));

const server = createServer((_, response) => {
  const user = { id: randomUUID(), name: 'Ada', createdAt: new Date(), password: randomUUID() };
  response.end(JSON.stringify(user));
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => once(server.close(), 'close'));

test('fetches a user', async () => {
  const { port } = server.address() as AddressInfo;
  const response = await fetch(`http://127.0.0.1:${port}/users/1`);

  expect(await response.json()).toMatchInlineSnapshot(`
    {
      "createdAt": "[TIMESTAMP]",
      "id": "[ID]",
      "name": "Ada",
    }
  `);
});
