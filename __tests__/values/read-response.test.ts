import { readResponse } from '../../src';

const bodyOf = async (body, type?: string) =>
  (await readResponse(new Response(body, { headers: type ? { 'content-type': type } : {} }))).body;

describe('readResponse', () => {
  test('gives status, headers and parsed JSON, and leaves the response usable', async () => {
    const response = Response.json({ id: 1 }, { status: 201 });
    const expected = {
      status: 201,
      headers: { 'content-type': 'application/json' },
      body: { id: 1 },
    };
    expect(await readResponse(response)).toStrictEqual(expected);
    expect(await readResponse(Promise.resolve(response))).toEqual(expected);
    expect(await response.json()).toEqual({ id: 1 });
  });

  test.each([
    ['{"a":1}', 'application/problem+json; charset=utf-8', { a: 1 }],
    ['\ufeff[1]', 'Application/JSON', [1]],
    ['"\x7f"', 'application/json', '\x7f'],
    ['a\fb', 'text/plain', 'a\fb'],
    ['null', 'application/json', null],
    ['{"a":', 'application/json', '{"a":'],
    ['{"a":1}', 'text/plain', '{"a":1}'],
    ['1\n2\n', 'application/x-ndjson', '1\n2\n'],
    [null, 'application/json', ''],
    [Buffer.from('thé', 'latin1'), 'text/html; charset=ISO-8859-1', 'thé'],
    [Buffer.from('\ufeff{"é":1}', 'utf16le'), 'application/json; charset=utf-16le', { é: 1 }],
    ['thé', 'text/plain; charset=nonsense', 'thé'],
    [Buffer.from([0x89, 0x50]), 'image/png', new Uint8Array([0x89, 0x50])],
    [Buffer.from([0xff]), 'text/plain; charset=utf-8', new Uint8Array([0xff])],
  ])('reads %j as %s', async (body, type, expected) => {
    expect(await bodyOf(body, type)).toEqual(expected);
  });

  test('takes the random boundary out of a multipart body', async () => {
    const form = new FormData();
    form.append('a', '1');
    expect(await bodyOf(form)).toMatch(/^--\[BOUNDARY]\r\n.*name="a"\r\n\r\n1\r\n--\[BOUNDARY]--/);
  });

  test('hides secrets and noise, unless asked', async () => {
    const headers = {
      'content-length': '2',
      'content-type': 'text/plain',
      date: 'Sat, 01 Mar 2031 09:12:44 GMT',
      etag: '"a"',
      'set-cookie': 'id=1',
    };
    const response = new Response('ok', { headers });
    expect((await readResponse(response)).headers).toEqual({
      'content-length': '[LENGTH]',
      'content-type': 'text/plain',
      date: '[Date]',
      etag: '[ETAG]',
      'set-cookie': ['id=[SECRET]'],
    });
    expect((await readResponse(response, { reveal: Object.keys(headers) })).headers).toEqual({
      ...headers,
      'set-cookie': ['id=1'],
    });
  });

  test('refuses a response that has been read', async () => {
    const response = new Response('ok');
    await response.text();
    await expect(readResponse(response)).rejects.toThrow(
      'readResponse() got a Response whose body has been read. Call readResponse() first',
    );
  });

  test.each([
    [undefined, 'undefined'],
    [{ status: 200 }, 'an object'],
    [new Request('https://shop.test'), 'an instance of Request'],
  ])('refuses what is no response: %#', async (value, described) => {
    await expect(readResponse(value as object)).rejects.toThrow(
      `readResponse() needs a response of fetch, supertest, axios, got or Fastify's inject, but got ${described}.`,
    );
  });
});
