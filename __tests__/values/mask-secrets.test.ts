import { jsonStrings, maskDates, maskSecrets } from '../../src';
import { line } from '../support/print';

const masked = (value, options?) => maskSecrets(options).apply(value);

test.each(
  `password PASSWORD PassWord dbPassword password_confirmation secret client_secret JWT_SECRET
   x-api-key X-API-KEY apiKey privateKey secretAccessKey token accessToken access_token
   refreshToken id_token NPM_TOKEN X-Amz-Security-Token authorization
   pwd password1 passwordConfirm authorizationHeader`.split(/\s+/),
)('%s is hidden', (key) => {
  expect(masked({ deep: [{ [key]: 'abc' }] })).toEqual({ deep: [{ [key]: '[SECRET]' }] });
});

test.each(
  `tokenCount passwordHint max_tokens token_type nextPageToken validToken secretName secretary
   key publicKey credentials PWD authorizationUrl cookieName minPassword forgotPassword`.split(
    /\s+/,
  ),
)('%s stays', (key) => {
  expect(masked({ [key]: 'abc' })).toEqual({ [key]: 'abc' });
});

test.each([
  [{ Authorization: 'Bearer abc' }, { Authorization: 'Bearer [SECRET]' }],
  [{ authorization: 'ApiKey abc' }, { authorization: 'ApiKey [SECRET]' }],
  [{ Cookie: 'a=1; token=2' }, { Cookie: 'a=[SECRET]; token=[SECRET]' }],
  [{ 'Set-Cookie': ['token=1; Path=/'] }, { 'Set-Cookie': ['token=[SECRET]; Path=/'] }],
  [{ cookies: { sid: 'abc' } }, { cookies: { sid: '[SECRET]' } }],
  [{ cookies: [{ name: 'a', value: 'b' }] }, { cookies: [{ name: 'a', value: '[SECRET]' }] }],
  [
    { password: 1234, secret: Buffer.from('a') },
    { password: '[SECRET]', secret: '[SECRET]' },
  ],
  [new Map([['password', 'a']]), new Map([['password', '[SECRET]']])],
  [{ headers: [['x-api-key', 'a']] }, { headers: [['x-api-key', '[SECRET]']] }],
  [
    { rawHeaders: ['Host', 'a', 'Cookie', 'b'] },
    { rawHeaders: ['Host', 'a', 'Cookie', '[SECRET]'] },
  ],
  [
    ['Authorization', 'Basic abc'],
    ['Authorization', 'Basic [SECRET]'],
  ],
  [
    { name: 'DB_PASSWORD', value: 'a' },
    { name: 'DB_PASSWORD', value: '[SECRET]' },
  ],
  ['at postgres://ada:p@ss@db:5432/a', 'at postgres://[SECRET]:[SECRET]@db:5432/a'],
  ['https://abc@example.com', 'https://[SECRET]@example.com'],
  ['redis://:undefined@db', 'redis://:undefined@db'],
  ['/a?page=2&api_key=abc#top', '/a?page=2&api_key=[SECRET]#top'],
  ['[a](/r?token=abc),[b](/r?token=abc).', '[a](/r?token=[SECRET]),[b](/r?token=[SECRET]).'],
  ['1,/r?token=abc,admin', '1,/r?token=[SECRET],admin'],
  ['?a=1&amp;token=b&user[password]=c', '?a=1&amp;token=[SECRET]&user[password]=[SECRET]'],
  ['postgres://u:pa/ss@h/db', 'postgres://[SECRET]:[SECRET]@h/db'],
  [
    'PASSWORD=a,b c\r\nPORT=1\nexport API_KEY="b" # c\nJWT_SECRET=""',
    'PASSWORD=[SECRET]\r\nPORT=1\nexport API_KEY="[SECRET]" # c\nJWT_SECRET=""',
  ],
  ['Server=h;Password=abc;Port=1', 'Server=h;Password=[SECRET];Port=1'],
  ['{\n  "password": "a\\"b",\n  "c": "d"\n}', '{\n  "password": "[SECRET]",\n  "c": "d"\n}'],
  [
    'sent Authorization: Bearer abc.\n> Cookie: a=b\nX-Api-Key: c\nX-Id: d',
    'sent Authorization: Bearer [SECRET].\n> Cookie: a=[SECRET]\nX-Api-Key: [SECRET]\nX-Id: d',
  ],
  [{ auth: { user: 'a', pass: 'b' } }, { auth: { user: 'a', pass: '[SECRET]' } }],
  [{ cookie: { sid: 'a', maxAge: 5 } }, { cookie: { sid: '[SECRET]', maxAge: 5 } }],
  ['client_secret=abc&scope=all', 'client_secret=[SECRET]&scope=all'],
])('%j gives %j', (value, expected) => {
  expect(masked(value)).toEqual(expected);
});

test.each([
  [{ authorization: 'Bearer undefined', password: '', secret: undefined, token: null }],
  [{ authorization: 'Bearer ', cookie: 'session=' }],
  [{ hasPassword: true, password: { minLength: 8 }, required: ['password', 'email'] }],
  [{ headers: ['authorization', 'content-type'] }],
  [{ authorization: 'Bearer [object Promise]', password: '[REDACTED]', secret: '***' }],
  [{ cookie: '^1.0.2', apiKey: '${API_KEY}' }],
  ['http://localhost:5173/@vite/client http://localhost:5173/a@b'],
  ['let a;token=read();\npassword = read();\n  password: string;\n  token=token,'],
  ['ssh://git@example.com/a https://example.com/@ada https://example.com?to=a@b.c ada@example.com'],
])('%j stays checked', (value) => {
  expect(line(value, maskSecrets())).toBe(line(value));
});

test('keys adds names in any letter case, with all that is inside them', () => {
  const value = { PIN: 1, vault: { a: ['b'], c: '' }, pinned: 'x', password: 'y' };
  expect(masked(value, { keys: ['pin', /^vault$/] })).toEqual({
    PIN: '[SECRET]',
    vault: { a: ['[SECRET]'], c: '' },
    pinned: 'x',
    password: '[SECRET]',
  });
  expect(() => maskSecrets({ keys: 'pin' as never })).toThrow('needs "keys" to be an array');
});

test('it works with other rules and with property matchers', () => {
  const value = {
    body: '{"password":12345678901234567890}',
    secret: '{"user":"a"}',
    'set-cookie': 'a=b; Expires=Sat, 01 Mar 2031 09:12:44 GMT',
    token: expect.any(String),
  };
  expect(line(value, maskSecrets(), jsonStrings(), maskDates())).toBe(
    '{"body": JSON {"password": "[SECRET]"}, "secret": "[SECRET]", "set-cookie": "a=[SECRET]; Expires=[Date]", "token": Any<String>}',
  );
});
