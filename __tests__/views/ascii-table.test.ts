import { asciiTable } from '../../src';
import { line } from '../support/print';
import { lines } from './support';

describe('asciiTable', () => {
  test('aligns CJK and emoji', () => {
    expect(
      lines(
        [
          { name: '山田', n: 1 },
          { name: '👩‍💻', extra: null },
        ],
        asciiTable(),
      ),
    ).toEqual([
      '| name | n | extra |',
      '| ---- | - | ----- |',
      '| 山田 | 1 |       |',
      '| 👩‍💻   |   | null  |',
    ]);
  });

  test('values that differ give cells that differ, each on one line', () => {
    const values = [
      1,
      '1',
      1n,
      '1n',
      null,
      'null',
      undefined,
      '',
      ' ',
      'a|b',
      'a\nb',
      [],
      '[]',
      {},
      new Set([1]),
      new Set([2]),
      new Date(0),
      new Date(0).toISOString(),
    ];
    const rows = lines(
      values.map((value) => ({ value })),
      asciiTable(),
    ).slice(2);
    expect([rows.length, new Set(rows).size]).toEqual([values.length, values.length]);
  });

  test('takes columns and a test, and survives a cycle', () => {
    const row: Record<string, unknown> = { id: 1, hidden: 2 };
    row.self = row;
    const table = asciiTable({ columns: ['self', 'id'], test: (rows) => rows[0].id === 1 });
    expect(lines([row], table).at(-1)).toBe('| [Circular] | 1  |');
    expect(line([{ id: 2 }], table)).toBe('[{"id": 2}]');
  });

  test.each([[[]], [[1]], [[{ a: 1 }, null]], [[{}]], [[new Date(0)]]])(
    'does not claim %j',
    (value) => {
      expect(asciiTable().test(value)).toBe(false);
    },
  );
});
