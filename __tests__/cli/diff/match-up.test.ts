import { matchUp } from '../../../src/cli/sources/git/match-up';

const stored = (file: string, texts: Record<string, string>) =>
  Object.entries(texts).map(([name, text]) => ({ file, name, text, key: name }));

test('snapshots that trade their texts in a moved file have changed', () => {
  expect(
    matchUp(
      stored('old/a.snap', { admin: 'true', guest: 'false' }),
      stored('new/a.snap', { admin: 'false', guest: 'true' }),
    ),
  ).toMatchObject({
    pairs: [
      { name: 'admin', before: 'true', after: 'false' },
      { name: 'guest', before: 'false', after: 'true' },
    ],
    renamed: [],
  });
});

test('in a renamed file, a name finds its snapshot only if the texts are alike', () => {
  const old = stored('Btn.snap', { renders: '<a class="btn big">Total 40</a>' });
  const similar = stored('Button.snap', { renders: '<a class="btn big">Total 45</a>' });
  const other = stored('Menu.snap', { renders: '<ul><li>Home</li></ul>' });
  expect(matchUp(old, similar)).toMatchObject({ pairs: [{ file: 'Button.snap' }], removed: [] });
  expect(matchUp(old, other)).toMatchObject({ pairs: [], removed: old, added: other });
});
