import fc from 'fast-check';
import { hintsOf } from '../../../src/cli/sources/in-runner/hints';
import { literal } from '../../../src/cli/doctor/masks/calls';
import { readMarkdown } from '../../../src/cli/compare/values/data-files';
import { readVersions } from '../../../src/cli/compare/values/versions';
import { formatMarkdown } from '../../../src/formats/markdown';
import { day, examine, failing, print, uuid } from './support';

const SEEDED = { seed: 7, numRuns: 500 };

const text = fc.string({ unit: fc.constantFrom(...'ab"\',\n :{}[]\\|<'), maxLength: 8 });

test('a printed value reads back as itself', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.double(), fc.bigInt(), fc.boolean(), fc.constantFrom(null, day(1))),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(text, tie('value'), { maxKeys: 3, noNullPrototype: true }),
      fc.array(fc.tuple(text, tie('value')), { maxLength: 2 }).map((entries) => new Map(entries)),
    ),
  }));
  fc.assert(
    fc.property(value, (one) => {
      const versions = readVersions({ format: 'printed', hints: hintsOf(one) }, [print(one)]);
      expect(versions?.[0]!.value).toEqual(one);
    }),
    SEEDED,
  );
});

test('a column of numbers in a Markdown table reads back as numbers', () => {
  const rows = [
    { ms: 1.5, code: '7' },
    { ms: 40, code: '007' },
  ];
  expect(readMarkdown(formatMarkdown(rows))).toEqual(rows);
});

test('a Markdown table reads back as its texts', () => {
  const rows = fc.array(fc.record({ a: text, 'b|': text }, { noNullPrototype: true }), {
    minLength: 1,
  });
  fc.assert(
    fc.property(rows, (all) => {
      const read = JSON.stringify(readMarkdown(formatMarkdown(all)), (_, cell) =>
        typeof cell === 'number' ? String(cell) : cell,
      );
      expect(JSON.parse(read)).toEqual(all);
    }),
    SEEDED,
  );
});

test('any key makes a literal of one line that gives it back', () => {
  fc.assert(
    fc.property(fc.oneof(text, fc.string({ unit: 'binary' })), (key) => {
      expect(literal(key)).not.toMatch(/[\p{Cc}\u2028\u2029]/u);
      expect(eval(literal(key))).toBe(key);
    }),
    SEEDED,
  );
});

describe('the suggested code, run with the real printer', () => {
  type Maker = { noisy: boolean; changed: boolean; make(run: number): unknown };
  const seed = fc.integer({ min: 1, max: 3 });
  const noisy = fc
    .tuple(seed, fc.constantFrom<(n: number) => unknown>(uuid, day, Number))
    .map(([n, of]): Maker => ({ noisy: true, changed: false, make: (run) => of(100 * n + run) }));
  const steady = fc
    .tuple(seed, fc.constantFrom<(n: number) => unknown>(uuid, day, Number, String), fc.nat(5))
    .map(([n, of, dice]): Maker => {
      const changed = dice === 0;
      return { noisy: false, changed, make: (run) => of(changed && run === 0 ? n + 10 : n) };
    });
  const joined = (parts: Maker[], make: Maker['make']): Maker => ({
    noisy: parts.some((part) => part.noisy),
    changed: parts.some((part) => part.changed),
    make,
  });
  const recordOf = (part: fc.Arbitrary<Maker>) =>
    fc
      .dictionary(fc.constantFrom('a', 'b', 'c', 'd e'), part, { minKeys: 1 })
      .map((parts) =>
        joined(Object.values(parts), (run) =>
          Object.fromEntries(Object.entries(parts).map(([key, one]) => [key, one.make(run)])),
        ),
      );
  const flat = recordOf(fc.oneof(noisy, steady));
  const list = fc
    .array(flat, { maxLength: 3 })
    .map((parts) => joined(parts, (run) => parts.map((part) => part.make(run))));
  const makers = fc.array(recordOf(fc.oneof(noisy, steady, flat, list)), {
    minLength: 1,
    maxLength: 3,
  });

  test('makes noise pass on later runs, and leaves each real change visible', () => {
    fc.assert(
      fc.property(makers, (all) => {
        const failed = all.filter((maker) => maker.noisy || maker.changed);
        fc.pre(failed.length > 0);
        const { verdicts, printer } = examine(...failed.map(({ make }) => failing((r) => make(r))));
        const printed = printer();
        failed.forEach(({ changed, make }, at) => {
          const [stored, first, later] = [0, 1, 9].map((run) => printed(make(run)));
          expect(verdicts[at] === 'real').toBe(changed);
          if (changed) expect(stored).not.toBe(first);
          if (verdicts[at] === 'noise') expect([stored, first]).toEqual([later, later]);
          if (!failed.some((maker) => maker.changed)) expect(verdicts[at]).toBe('noise');
        });
      }),
      SEEDED,
    );
  });
});
