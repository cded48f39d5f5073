import { stable } from '../../src';
import { UUID_A } from '../support/print';

test('stable finds noise between colour codes', () => {
  expect(stable().apply(`\x1b[2m${process.cwd()}/a\x1b[22m \x1b[1m${UUID_A}`)).toBe(
    '<root>/a [UUID_1]',
  );
});

test('a part is switched off, or given its options', () => {
  const value = { at: new Date(0), id: UUID_A, page: '<p id="row-7">' };
  const options = { edition: 2, dates: false, generatedIds: { patterns: [/^row-\d+/] } } as const;
  expect(stable(options).apply(value)).toEqual({
    at: new Date(0),
    id: '[UUID_1]',
    page: '<p id="id-1">',
  });
});

test.each([
  [{ edition: 4 }, 'stable() needs "edition" to be 1, 2 or 3, but got 4.'],
  [{ htmlStrings: true }, 'stable() has no part "htmlStrings" in edition 1. Add edition: 2.'],
  [{ date: false }, 'stable() has no option "date". Did you mean "dates"?'],
  [
    { dates: 'no' },
    `stable() needs "dates" to be true or false or its factory's options, but got "no".`,
  ],
  [{ dates: { numberd: true } }, 'maskDates() has no option "numberd".'],
])('%j is refused', (options, message) => {
  expect(() => stable(options as never)).toThrow(message);
});
