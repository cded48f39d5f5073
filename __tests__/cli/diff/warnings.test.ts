import { hideCredentials, warningsFor } from '../../../src/cli/compare/warnings';

const snapshot = (after: string, before?: string) => ({
  file: 'a.snap',
  name: 'a 1',
  before,
  after,
});
const warnings = (after: string, before?: string) =>
  hideCredentials([snapshot(after, before)]).flatMap(warningsFor);
const kinds = (after: string, before?: string) => warnings(after, before).map(({ kind }) => kind);

// Put together here, so that no scanner takes this file for a leak.
const TOKEN = 'a1B2c3D4'.repeat(5);
const KEY = [
  '-----BEGIN RSA PRIVATE',
  `KEY-----\n${TOKEN}\n${TOKEN}==\n-----END RSA PRIVATE`,
  'KEY-----',
].join(' ');

test.each([
  ['nan', '{\n  "total": NaN,\n}'],
  ['nan', '<p style="width: NaNpx" />'],
  ['nan', '"Total: $NaN"'],
  ['invalid-date', '<td>\n  Invalid Date\n</td>'],
  ['object-object', '<a title="[object Object]" />'],
  ['undefined', '"Hello, undefined!"'],
  ['undefined', '<a\n  class="btn undefined"\n/>'],
  ['undefined', '<a\n  class="btn-undefined"\n/>'],
  ['undefined', '<p>\n  undefined\n</p>'],
  ['undefined', '{\n  "url": "/users/undefined",\n}'],
  ['undefined', '{\n  "id": "undefined",\n}'],
  ['no-value', 'undefined'],
  ['no-value', 'Promise {}'],
  ['no-value', 'Money {}'],
  ['machine-path', '"/Users/ada/shop/a.js"'],
  ['machine-path', 'at run (/home/ada/shop/a.js:1:2)'],
  ['machine-path', '"C:\\Users\\ada\\shop"'],
  ['credential', `"Bearer ${TOKEN}"`],
  ['credential', `"ghp_${TOKEN}"`],
  ['credential', KEY],
  ['invalid-date', '<p>Invalid date</p>'],
])('warns of %s in %j, but not where it was there before', (kind, text) => {
  expect(kinds(text)).toEqual([kind]);
  expect(kinds(text, '"fine"')).toEqual([kind]);
  expect(kinds(`${text}\nb`, `${text}\na`)).toEqual([]);
});

test.each([
  '{\n  "a": undefined,\n  "b": [\n    undefined,\n  ],\n}',
  '<a\n  title={undefined}\n/>',
  '"Expected a string, but got undefined"',
  'render(a, undefined, 1);\nlet b: string | undefined;\nNumber.isNaN(b)',
  '{}',
  '[]',
  'Map {}',
  'GET /Users/123/groups',
  '"message": "Invalid date",',
  'iVBORw0KGgoAAAANSUhEUg4NaN5AAAB3RJTUU',
  '"Bearer some-api-token"',
  '<a href="/home/news/today" />',
  '"<root>/home/ada/a.js and /home/user/a.js"',
])('%j is no cause for a warning', (text) => expect(kinds(text)).toEqual([]));

test('warns of a snapshot that had content and is now empty', () => {
  for (const empty of [
    '',
    '""',
    '[]',
    '{}',
    'null',
    '<div />',
    '<body>\n  <div />\n</body>',
    '"<!---->"',
  ]) {
    expect(kinds(empty, '[\n  1,\n]')).toEqual(['emptied']);
  }
  expect(kinds('[]', 'Array []')).toEqual([]);
});

test('of several such values, it shows the new one', () => {
  expect(warnings('"a": NaN,\n"b": NaN,', '"a": NaN,\n"b": 1,')).toEqual([
    { kind: 'nan', file: 'a.snap', name: 'a 1', text: '"b": NaN,' },
  ]);
});

test('a credential is hidden wherever it stands, and another one is still a change', () => {
  const other = TOKEN.replace('a', 'z');
  const hidden = hideCredentials([
    snapshot(`Bearer ${TOKEN}`, `Bearer ${other}`),
    { ...snapshot(`"token": "${TOKEN}"`), name: `takes ${TOKEN}` },
    snapshot(KEY),
  ]);
  expect(JSON.stringify(hidden)).not.toContain('B2c3');
  expect(hidden[0]!.after).not.toBe(hidden[0]!.before);
});

test('warns of a NaN that went to another key, but not of one whose key was renamed', () => {
  expect(kinds('"a": 1,\n"b": NaN,', '"a": NaN,\n"b": 1,')).toEqual(['nan']);
  expect(kinds('"c": NaN,\n"b": 1,', '"a": NaN,\n"b": 1,')).toEqual([]);
});

test.each([
  ...['\\n', '\x1b[32m', '%3D', 'cache_'].map((lead) => `${lead}ghp_${TOKEN}`),
  `Bearer%20${TOKEN}`,
  `Bearer \n  ${TOKEN}`,
  JSON.stringify(KEY.split('\n'), null, 2),
  KEY.replace('\n', '\nVersion: GnuPG v2\n\n'),
])('hides the credential in %j', (text) => {
  expect(hideCredentials([snapshot(text)])[0]!.after).not.toContain('B2c3');
  expect(kinds(text)).toEqual(['credential']);
});
