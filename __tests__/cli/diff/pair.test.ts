import { pairSnapshots } from '../../../src/cli/compare/pair';

const stored = (file: string, texts: Record<string, string>) =>
  Object.entries(texts).map(([name, text]) => ({ file, name, text }));

type Side = ReturnType<typeof stored>;

/** `=>` is a rename. What has neither changed nor been renamed is left out. */
function pair(before: Side, after: Side) {
  const { matches, added, removed } = pairSnapshots(before, after);
  return [
    ...matches
      .filter((match) => match.isRenamed || match.before.text !== match.after.text)
      .map(
        ({ before, after, isRenamed }) => `${before.name} ${isRenamed ? '=>' : '->'} ${after.name}`,
      ),
    ...added.map(({ name }) => `+ ${name}`),
    ...removed.map(({ name }) => `- ${name}`),
  ];
}

const inOneFile = (before: Record<string, string>, after: Record<string, string>) =>
  pair(stored('a.snap', before), stored('a.snap', after));
const user = (role: string) => `{\n  "name": "ada",\n  "role": "${role}",\n}`;

test.each([
  [user('guest'), user('admin')],
  ['"guest"', '"admin"'],
])('a snapshot that is renamed and changed is one: %j', (before, after) => {
  expect(
    inOneFile(
      { 'shows user 1': before, 'gone 1': '[]' },
      { 'new 1': '1', 'shows a user 1': after },
    ),
  ).toEqual(['shows user 1 => shows a user 1', '+ new 1', '- gone 1']);
});

test('short texts that are traded while their tests are renamed follow their titles', () => {
  expect(
    inOneFile(
      { 'admin may pay 1': 'true', 'guest may pay 1': 'false' },
      { 'an admin may pay 1': 'false', 'a guest may pay 1': 'true' },
    ),
  ).toEqual(['admin may pay 1 => an admin may pay 1', 'guest may pay 1 => a guest may pay 1']);
});

test("Jest's keys find Vitest's, whatever their texts", () => {
  expect(
    inOneFile(
      { 'cart a 1': '[]', 'cart b: hint 1': '"no"' },
      { 'cart > a 1': '[Error: no]', 'cart > b > hint 1': '[]' },
    ),
  ).toEqual(['cart a 1 => cart > a 1', 'cart b: hint 1 => cart > b > hint 1']);
});

test('an assertion that is put before others, or taken from there, changes none of them', () => {
  const three = { 't 1': 'a', 't 2': 'b', 't 3': 'c' };
  const four = { 't 1': 'new', 't 2': 'a', 't 3': 'b', 't 4': 'c' };
  expect(inOneFile(three, four)).toEqual(['+ t 1']);
  expect(inOneFile(four, three)).toEqual(['- t 1']);
  expect(inOneFile(three, { ...four, 't 4': 'c!' })).toEqual(['t 3 -> t 4', '+ t 1']);
  expect(inOneFile(three, { ...three, 't 1': 'b', 't 2': 'a' })).toEqual([
    't 1 -> t 1',
    't 2 -> t 2',
  ]);
});

test('a text finds its snapshot in another file only if it tells something', () => {
  const moved = (text: string) =>
    pair(stored('a.snap', { cart: text }), stored('b.snap', { menu: text }));
  expect(moved('[]')).toEqual(['+ menu', '- cart']);
  expect(moved(user('guest'))).toEqual(['cart => menu']);
});

test('snapshots that trade their texts in a moved file have changed', () => {
  expect(
    pair(
      stored('old/a.snap', { admin: 'true', guest: 'false' }),
      stored('new/a.snap', { admin: 'false', guest: 'true' }),
    ),
  ).toEqual(['admin => admin', 'guest => guest']);
});

test('in a renamed file, a name finds its snapshot only if the texts are alike', () => {
  const before = stored('Btn.snap', { renders: '<a class="btn big">Total 40</a>' });
  const similar = stored('Button.snap', { renders: '<a class="btn big">Total 45</a>' });
  const other = stored('Menu.snap', { renders: '<ul><li>Home</li></ul>' });
  expect(pair(before, similar)).toEqual(['renders => renders']);
  expect(pair(before, other)).toEqual(['+ renders', '- renders']);
});
