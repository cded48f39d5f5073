import { expectStatus, Project, type Runner } from '../../support/project';

const TESTS = `
expect.addSnapshotSerializer(require('snapsmith').printWebValues());

test('values', () => {
  const form = new FormData();
  form.append('title', 'Menu');
  form.append('file', new File(['thé'], 'a.txt', { type: 'text/plain' }));
  const headers = new Headers([['X-A', '1'], ['x-a', '2'], ['Set-Cookie', 'a=1'], ['Set-Cookie', 'b=2']]);
  expect([headers, new URLSearchParams('b=1&a=2'), form, new Blob([new Uint8Array([0, 255])])])
    .toMatchInlineSnapshot(\`
      [
        Headers {
          "set-cookie": [
            "a=[SECRET]",
            "b=[SECRET]",
          ],
          "x-a": "1, 2",
        },
        URLSearchParams {
          "b": "1",
          "a": "2",
        },
        FormData {
          "title": "Menu",
          "file": File {
            "content": "thé",
            "name": "a.txt",
            "size": 4,
            "type": "text/plain",
          },
        },
        Blob {
          "content": "Bytes(2) 00 ff",
          "size": 2,
          "type": "",
        },
      ]
    \`);
});

// Jest's jsdom has neither class.
(typeof Response === 'undefined' ? test.skip : test)('messages', async () => {
  const request = new Request('https://shop.test/a', { method: 'POST', body: 'x', headers: { Authorization: 'Bearer a' } });
  const response = new Response('[1]', { status: 201, headers: { 'Content-Type': 'application/json' } });
  expect([request, response, await require('snapsmith').readResponse(response)]).toMatchInlineSnapshot(\`
    [
      Request {
        "body": "[unread]",
        "headers": {
          "authorization": "Bearer [SECRET]",
          "content-type": "text/plain;charset=UTF-8",
        },
        "method": "POST",
        "url": "https://shop.test/a",
      },
      Response {
        "body": "[unread]",
        "headers": {
          "content-type": "application/json",
        },
        "status": 201,
      },
      {
        "body": [
          1,
        ],
        "headers": {
          "content-type": "application/json",
        },
        "status": 201,
      },
    ]
  \`);
  expect(await response.json()).toEqual([1]);
});`;

test.each<[Runner, string[]]>([
  ['jest30', ['node', 'jsdom']],
  ['vitest4', ['node', 'jsdom', 'happy-dom']],
  ['vitest5', ['node']],
])('under %s, web values print alike in %j', (runner, environments) => {
  const pragma = runner === 'jest30' ? '@jest-environment' : '@vitest-environment';
  const files = environments.map((name) => [`${name}.test.js`, `/** ${pragma} ${name} */${TESTS}`]);
  const project = new Project(runner, Object.fromEntries(files), { packages: ['happy-dom'] });
  expectStatus(project.test({ ci: true }), 0);
});
