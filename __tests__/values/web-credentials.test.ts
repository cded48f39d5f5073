import fc from 'fast-check';
import { printWebValues } from '../../src';
import { line } from '../support/print';

const cookie = (value) =>
  (printWebValues().apply(new Headers({ cookie: value })) as Record<string, string>).cookie;

test.each([
  'c2VjcmV0IQ==',
  'YQ==',
  'dGhpcyBpcyBhIHNlYw==',
  'QUJDREVGRhI=',
  'cGFzcyB+b/I=',
  '"dGhpcyBpcyBhIHNlYw=="',
  's:dG9rZW4=.c2ln',
])('the bare cookie %s is hidden', (value) => expect(cookie(value)).toBe('[SECRET]'));

test('so is any of 16 bytes or more', () => {
  const property = fc.property(fc.uint8Array({ minLength: 16, maxLength: 64 }), (bytes) => {
    expect(cookie(Buffer.from(bytes).toString('base64'))).toBe('[SECRET]');
  });
  fc.assert(property, { seed: 23, numRuns: 300 });
});

test.each(['session=', 'cookies=', 'userPreferences=', 'connect.sid=', '_ga=', 'XSRF-STATUS='])(
  'the cleared cookie %s keeps its name',
  (value) => {
    expect(cookie(value)).toBe(value);
    expect(cookie(`${value}YQ==`)).toBe(`${value}[SECRET]`);
  },
);

test.each([
  { headers: { authorization: 'Bearer abc', 'content-type': 'text/plain' } },
  { host: 'example.com', cookie: 'a=b', url: 'https://a:b@example.com' },
  { connection: 'close', etag: '"a"', 'content-length': '2' },
  Object.assign(Object.create(null), { cookie: 'oat', authorization: 'granted' }),
])("the user's own %j prints as it is", (value) => {
  expect(line(value, printWebValues())).toBe(line(value));
});

test('reveal and hide apply to a plain record of headers', () => {
  const headers = { connection: 'close', 'set-cookie': ['a=b'], 'x-pin': '1' };
  expect(printWebValues({ reveal: ['set-cookie'], hide: ['X-Pin'] }).apply(headers)).toEqual({
    ...headers,
    'x-pin': '[SECRET]',
  });
});

test('edition 3 hides each header that maskSecrets() does', () => {
  const headers = new Headers({ 'x-api-key': 'a', authorization: 'Bot b' });
  expect(printWebValues({ edition: 2 }).apply(headers)).toEqual({
    authorization: '[SECRET]',
    'x-api-key': 'a',
  });
  expect(printWebValues({ edition: 3 }).apply(headers)).toEqual({
    authorization: 'Bot [SECRET]',
    'x-api-key': '[SECRET]',
  });
});

test('the keys of a list are not read for each item that has a url', () => {
  const ownKeys = jest.fn(Reflect.ownKeys);
  const items = Array.from({ length: 50 }, () => ({ url: '/a' }));
  line(new Proxy(items, { ownKeys }), printWebValues());
  expect(ownKeys.mock.calls.length).toBeLessThan(5);
});

test('edition 3 hides a token in the query of a URL', () => {
  const url = 'https://example.com/?access_token=abc&page=2';
  const request = new Request(url, { headers: { referer: url } });
  expect(printWebValues({ edition: 2 }).apply(request)).toMatchObject({ url });
  const hidden = url.replace('abc', '[SECRET]');
  expect(printWebValues({ edition: 3 }).apply(request)).toMatchObject({
    url: hidden,
    headers: { referer: hidden },
  });
});
