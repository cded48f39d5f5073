import { mkdtempSync, openAsBlob, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  maskUuids,
  printWebValues,
  removeProperty,
  ReplacedRedaction,
  replaceText,
} from '../../src';
import { line, print, UUID_A } from '../support/print';

const web = (value, ...more) => line(value, printWebValues(), ...more);
const header = (name, value, options = {}) =>
  (printWebValues(options).apply(new Headers([[name, value]])) as object)[name];

const DATE = 'Sat, 01 Mar 2031 09:12:44 GMT';

describe('printWebValues', () => {
  test('prints headers sorted and in lower case', () => {
    const headers = new Headers([
      ['X-B', '1'],
      ['A', '2'],
      ['x-b', '3'],
    ]);
    expect(web(headers)).toBe('Headers {"a": "2", "x-b": "1, 3"}');
    expect(web(new Headers())).toBe('Headers {}');
  });

  test('keeps the order of parameters, and every value of a name', () => {
    expect(web(new URLSearchParams('z=1&a=&z=2'))).toBe(
      'URLSearchParams {"z": ["1", "2"], "a": ""}',
    );
    expect(web(new URLSearchParams('__proto__=1&constructor=2&toJSON=3'))).toBe(
      '{"__proto__": "1", "constructor": "2", "toJSON": "3"}',
    );
  });

  test('prints the files of a form', () => {
    const form = new FormData();
    form.append('title', 'Menu');
    form.append('file', new File(['thé'], 'a.txt', { type: 'text/plain' }));
    expect(web(form)).toBe(
      'FormData {"title": "Menu", "file": File {"content": "thé", "name": "a.txt", "size": 4, "type": "text/plain"}}',
    );
  });

  test('prints a Blob of several parts, a slice and an empty one', () => {
    const blob = new Blob(['ab', new Blob(['', 'cd']), new Uint8Array([101])]);
    expect(web(blob)).toContain('"content": "abcde"');
    expect(web(blob.slice(1, 3))).toContain('"content": "bc"');
    expect(web(new Blob([]))).toBe('Blob {"content": "", "size": 0, "type": ""}');
  });

  test.each([
    ['binary', 0],
    ['long text', 97],
  ])('tells two %s Blobs apart by their last byte', (_, filler) => {
    const [one, other] = [98, 99].map((last) =>
      web(new Blob([new Uint8Array(20_000).fill(filler), new Uint8Array([last])])),
    );
    expect(one).not.toBe(other);
    expect(one!.length).toBeLessThan(200);
  });

  test('says that a Blob on disk is unread', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'snapsmith-'));
    writeFileSync(join(folder, 'a'), 'abc');
    const printed = web(await openAsBlob(join(folder, 'a')));
    rmSync(folder, { recursive: true });
    expect(printed).toBe('Blob {"content": "[unread]", "size": 3, "type": ""}');
  });

  test('masks the size of a Blob only if its text is masked', () => {
    const mask = replaceText(/\d+/, '[N]');
    expect(web(new Blob(['job 412']), mask)).toContain('"size": "[LENGTH]"');
    expect(web(new Blob(['job']), mask)).toContain('"size": 3');
    expect(web({ content: 'job 412', size: 7 }, mask)).toContain('"size": 7');
  });

  test('prints a Request with the options that are not the defaults', () => {
    const request = new Request('https://shop.test/a', { method: 'PUT', credentials: 'include' });
    expect(web(request)).toBe(
      'Request {"body": null, "credentials": "include", "headers": {}, "method": "PUT", "url": "https://shop.test/a"}',
    );
  });

  test('says that a body is unread, and leaves it so', async () => {
    const response = new Response(new Uint8Array(1), { status: 404, statusText: 'Gone fishing' });
    expect(web(response)).toBe(
      'Response {"body": "[unread]", "headers": {}, "status": 404, "statusText": "Gone fishing"}',
    );
    await response.text();
    expect(web(response)).toContain('"body": "[already read]"');
    expect(web(Response.error())).toContain('"status": 0, "type": "error"');
  });

  test('writes no cookie of a Response that property matchers have flattened', () => {
    const flattened = { ...new Response(null, { headers: { 'set-cookie': 'a=s3cr3t' } }) };
    expect(web(flattened)).not.toContain('s3cr3t');
  });

  test('keeps what a subclass adds', () => {
    class Page extends Response {
      cursor = 'next';
    }
    expect(web(new Page())).toContain('"cursor": "next"');
  });

  test('lets rules reach inside', () => {
    const response = new Response(null, { headers: { a: UUID_A, b: '1', c: '2' } });
    const rules = [
      maskUuids(),
      removeProperty('b'),
      new ReplacedRedaction('.response.headers.c', '[C]', false),
    ];
    expect(web({ response }, ...rules)).toContain('"headers": {"a": "[UUID_1]", "c": "[C]"}');
    expect(web(new URLSearchParams({ a: UUID_A, b: '1' }), ...rules)).toBe(
      'URLSearchParams {"a": "[UUID_1]"}',
    );
  });

  test('gives plain data, which a second application leaves alone', () => {
    const once = printWebValues().apply(new Response(null, { headers: { date: DATE } }));
    expect(once).toEqual({ status: 200, headers: { date: DATE }, body: null });
    expect(printWebValues().apply(once)).toBe(once);
  });

  test("leaves the value to a user's serializer that is asked first", () => {
    const own = { test: (value) => value instanceof Headers, print: () => 'mine' };
    expect(print([new Headers()], [own, printWebValues()])).toBe('[\n  mine,\n]');
  });
});

describe('a header', () => {
  test.each([
    ['authorization', 'Bearer abc.def', 'Bearer [SECRET]'],
    ['authorization', 'sk-live abc', '[SECRET]'],
    ['authorization', 'Tokenabc', '[SECRET]'],
    ['proxy-authorization', 'Basic YTpi', 'Basic [SECRET]'],
    ['cookie', 'a=1; b=x=y;c=', 'a=[SECRET]; b=[SECRET]; c='],
    ['cookie', 'bare', '[SECRET]'],
    ['cookie', 'dGhpcyBpcyBhIHNlY3JldDE=', '[SECRET]'],
    ['set-cookie', 'a=1; Path=/x; HttpOnly', ['a=[SECRET]; Path=/x; HttpOnly']],
    ['set-cookie', 'a="x;y"; Secure', ['a=[SECRET]; [SECRET]; Secure']],
    ['set-cookie', `a=1; Max-Age=9; Expires=${DATE}`, ['a=[SECRET]; Max-Age=9; Expires=[Date]']],
    ['set-cookie', `a=; Expires=${DATE}, b=2`, [`a=; Expires=${DATE}`, 'b=[SECRET]']],
    ['etag', 'W/"7-n4nHQM"', 'W/[ETAG]'],
    ['if-none-match', '"abc"', '[ETAG]'],
    [
      'content-type',
      'multipart/form-data; boundary=--7',
      'multipart/form-data; boundary=[BOUNDARY]',
    ],
  ])('%s: %s is masked', (name, value, expected) => {
    expect(header(name, value)).toEqual(expected);
  });

  test.each([
    ['authorization', 'Bearer undefined'],
    ['authorization', ''],
    ['www-authenticate', 'Bearer realm="shop"'],
    ['if-match', '*'],
    ['content-length', '42'],
    ['content-type', 'text/plain; boundary=1'],
  ])('%s: %s stays', (name, value) => {
    expect(header(name, value)).toBe(value);
  });

  test('has its length masked only where there is a body', () => {
    const headers = { 'content-length': '2' };
    expect(web(new Response('ok', { headers }))).toContain('"content-length": "[LENGTH]"');
    expect(web(new Response(null, { headers }))).toContain('"content-length": "2"');
  });

  test('is revealed or hidden on request', () => {
    expect(header('authorization', 'Bearer a', { reveal: ['Authorization'] })).toBe('Bearer a');
    expect(header('x-api-key', 'a', { hide: ['X-API-Key'] })).toBe('[SECRET]');
  });

  test('stays revealed when a second printWebValues() is registered', () => {
    const headers = { date: DATE, etag: '"a"', 'content-type': 'text/plain' };
    const both = [printWebValues({ reveal: ['etag'] }), printWebValues()];
    expect(line(new Response('', { headers }), ...both)).toContain('"etag": ""a""');
    expect(line(headers, ...both)).toContain('"etag": ""a""');
  });

  test('is masked in the record that Node makes of a response', () => {
    expect(web({ date: DATE, connection: 'close', 'set-cookie': ['a=1'], etag: '"a"' })).toBe(
      `{"connection": "close", "date": "${DATE}", "etag": "[ETAG]", "set-cookie": ["a=[SECRET]"]}`,
    );
  });

  test('needs a name in the options', () => {
    expect(() => printWebValues({ reveal: 'etag' as never })).toThrow(
      'printWebValues() needs "reveal" to be an array (each item the name of a header), but got "etag".',
    );
  });
});

describe('what is no web value', () => {
  const namesake = (name) => Object.assign(new { [name]: class {} }[name]!(), { cookie: 'a=1' });

  test.each([
    ...['Headers', 'Request', 'Response', 'File', 'Blob', 'FormData'].map(namesake),
    { headers: { authorization: 'Bearer a', etag: '"a"' } },
    { status: 200, statusText: 'OK', data: 1, headers: {}, config: { retries: 2 } },
    { date: '2031-03-01', connection: 'train', etag: 'a' },
    { date: DATE, connection: { to: 'Basel' }, etag: 'a' },
    { isAxiosError: false, message: 'no' },
    Object.create(Response.prototype),
  ])('prints as ever: %#', (value) => {
    expect(print(value, [printWebValues()])).toBe(print(value));
  });

  test('has no getter called', () => {
    const get = jest.fn();
    const names = 'headers isAxiosError date connection config status data timings message';
    class Lazy {}
    for (const name of names.split(' ')) Object.defineProperty(Lazy.prototype, name, { get });
    const hidden = Object.fromEntries(names.split(' ').map((name) => [name, { get }]));
    print([new Lazy(), Object.defineProperties({}, hidden)], [printWebValues()]);
    expect(get).not.toHaveBeenCalled();
  });
});

test('the headers that a server received keep their secrets, and a look-alike stays', () => {
  const received = {
    host: 'shop.test',
    connection: 'keep-alive',
    authorization: 'Bearer abc',
    cookie: 'id=abc',
  };
  expect(printWebValues().apply(received)).toEqual({
    ...received,
    authorization: 'Bearer [SECRET]',
    cookie: 'id=[SECRET]',
  });
  const settings = { ...received, connection: 'primary' };
  expect(web(settings)).toBe(line(settings));
});

test('a Proxy that claims every member prints as usual', () => {
  expect(web(new Proxy({ a: 1 }, { has: () => true }))).toBe('{"a": 1}');
});
