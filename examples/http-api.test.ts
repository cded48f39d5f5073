import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { readResponse, stable } from 'snapsmith';

expect.addSnapshotSerializer(stable({ edition: 3 }));

const server = createServer((request, response) => {
  const id = randomUUID();
  response.writeHead(201, {
    connection: 'close',
    'content-type': 'application/json',
    location: `http://${request.headers.host}/orders/${id}`,
    'set-cookie': `session=${randomUUID()}; HttpOnly`,
  });
  response.end(JSON.stringify({ id, total: 40 }));
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => once(server.close(), 'close'));

test('a response with its status, headers and body', async () => {
  const { port } = server.address() as AddressInfo;
  const response = await fetch(`http://127.0.0.1:${port}/orders`, { method: 'POST' });

  expect(await readResponse(response)).toMatchInlineSnapshot(`
    {
      "body": {
        "id": "[UUID_1]",
        "total": 40,
      },
      "headers": {
        "connection": "close",
        "content-type": "application/json",
        "date": "[Date]",
        "location": "http://127.0.0.1:[PORT_1]/orders/[UUID_1]",
        "set-cookie": [
          "session=[SECRET]; HttpOnly",
        ],
        "transfer-encoding": "chunked",
      },
      "status": 201,
    }
  `);
});
