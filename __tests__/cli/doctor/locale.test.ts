import { examine, failing, pick, uuid } from './support';

const DAY = new Date(Date.UTC(2031, 2, 14, 15, 4, 5));
const UTC = { timeZone: 'UTC' };
const own = Intl.DateTimeFormat().resolvedOptions().locale;
const other = own.startsWith('de') ? 'en-US' : 'de-DE';

type Write = (locale: string, shift: number) => string;
const later = (days: number) => new Date(+DAY + days * 86_400_000);

describe.each<[string, Write]>([
  ['a number', (locale, shift) => (1234.5 + shift).toLocaleString(locale)],
  [
    'a price',
    (locale, shift) =>
      (1234.5 + shift).toLocaleString(locale, { style: 'currency', currency: 'EUR' }),
  ],
  [
    'a price with a sign of its own',
    (locale, shift) => `$${(1234.5 + shift).toLocaleString(locale)}`,
  ],
  ['a day', (locale, shift) => later(shift).toLocaleDateString(locale, UTC)],
  ['a day and time', (locale, shift) => later(shift).toLocaleString(locale, UTC)],
  [
    'a written day',
    (locale, shift) => later(shift).toLocaleDateString(locale, { ...UTC, dateStyle: 'full' }),
  ],
])('%s', (_, write) => {
  const judged = (stored: string, received: string) =>
    examine(
      failing((run) => ({ id: uuid(run), text: `v1.2 is due: ${pick(run, stored, received)}` })),
    );

  test('that was stored in another locale is likely noise, and the advice pins the locale', () => {
    const result = judged(write(other, 0), write(own, 0));
    expect(result).toMatchObject({ verdicts: ['noise'], kinds: ['UUIDs', 'locale'], likely: true });
    expect(result.suggestions.at(-1)!.lines).toEqual([
      `"test": "LC_ALL=${other.replace('-', '_')}.UTF-8 vitest run"`,
    ]);
  });

  test('with another value is real', () => {
    expect(judged(write(other, 0), write(own, 1)).verdicts).toEqual(['real']);
  });

  test('that the code now writes in another locale is real', () => {
    expect(judged(write(own, 0), write(other, 0)).verdicts).toEqual(['real']);
  });
});

test('a word that changes with the locale is real', () => {
  const [before, after] = [other, own].map((locale) => (1234.5).toLocaleString(locale));
  expect(examine(failing((run) => pick(run, `Paid ${before}`, `Owed ${after}`))).verdicts).toEqual([
    'real',
  ]);
});

test('what may as well be a thousand times more is unclear', () => {
  const [before, after] = [other, own].map((locale) => (1234).toLocaleString(locale));
  expect(examine(failing((run) => ({ total: pick(run, before, after) }))).verdicts).toEqual([
    'locale',
  ]);
});
