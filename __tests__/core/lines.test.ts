import fc from 'fast-check';
import { contextOf, diffLines } from '../../src/core/diff/lines';

test('the blocks of a diff hold both texts whole', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c', ''));
  const property = fc.property(lines, lines, (before, after) => {
    const blocks = diffLines(before, after);
    expect(blocks.flatMap(({ removed, common }) => [...removed, ...common])).toEqual(before);
    expect(blocks.flatMap(({ added, common }) => [...added, ...common])).toEqual(after);
  });
  fc.assert(property, { seed: 1 });
});

test('context stands only next to a change', () => {
  const blocks = diffLines([...'abXcdeYfg'], [...'abcdefg']);
  expect(blocks.map((block, at) => contextOf(block, at === 2, 1))).toEqual([
    { head: [], skipped: 1, tail: ['b'] },
    { head: ['c'], skipped: 1, tail: ['e'] },
    { head: ['f'], skipped: 1, tail: [] },
  ]);
});
