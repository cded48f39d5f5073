import fc from 'fast-check';
import { isPlainPath, safeName } from '../../src/files/names';
import { resolveNameAsFile, resolveNameAsFileSuffix } from '../../src/files/resolvers';
import { slugWithArguments } from '../../src/files/slug';
import { testPathOf, validationPath } from '../../src/files/validation-path';

test.each([
  ['user object', [], 'user-object'],
  ['  User: (new)_one! ', [], 'user-new-one'],
  ['用户 列表', [], '用户-列表'],
  ['हिन्दी Cafe\u0301', [], 'हिन्दी-café'],
  ['../../etc/x', [], 'etc-x'],
  ['page', ['10'], 'page-10'],
  ['pagination page-size 10', ['10'], 'pagination-page-size-10'],
  ['page 110', ['10'], 'page-110-10'],
  ['sum 1 2', ['1', '2'], 'sum-1-2'],
])('%p with %p gives %p', (name, args, expected) => {
  expect(slugWithArguments(name, args)).toBe(expected);
});

test('titles and arguments without a word still get names of their own', () => {
  const names = ['+', '-', '🎉', ''].flatMap((text) => [
    slugWithArguments(text, []),
    slugWithArguments('op', [text]),
  ]);
  expect(new Set(names).size).toBe(8);
  names.forEach((name) => expect(name).toMatch(/^(op-)?[0-9a-f]{12}$/));
});

test.each([
  ['config', 'json', 'config.json'],
  ['config', '.json', 'config.json'],
  ['con', '', 'con_'],
  ['NUL', 'txt', 'NUL_.txt'],
  ['lpt1.a', 'txt', 'lpt1_.a.txt'],
  ['console', '', 'console'],
  ['a:b\0', '', 'a_b_'],
  ['end.', '', 'end_'],
])('%p with the extension %p is saved as %p', (name, extension, expected) => {
  expect(safeName(name, extension)).toBe(expected);
});

test('shortens long names by whole characters, and keeps them apart', () => {
  const [a, b] = ['a', 'b'].map((end) => safeName('用'.repeat(100) + end, 'json'));
  expect(a).toMatch(/^用{79}-[0-9a-f]{12}\.json$/);
  expect(b).not.toBe(a);
  expect(safeName('a'.repeat(250), 'json')).toBe(`${'a'.repeat(250)}.json`);
});

const pathOf = ({ testDir = '/shop', testFile = '/shop/src/__tests__/cart.test.ts', ...request }) =>
  validationPath({
    matcher: 'toMatchTextFile',
    testPath: testPathOf(testDir, testFile),
    titles: ['named snapshots'],
    extension: 'txt',
    resolve: resolveNameAsFile,
    ...request,
  } as never);

test.each([
  [{}, 'src/cart/named_snapshots.txt'],
  [{ name: 'snapshot 1' }, 'src/cart/named_snapshots/snapshot_1.txt'],
  [
    { name: 'snapshot name', resolve: resolveNameAsFileSuffix },
    'src/cart/named_snapshots_snapshot_name.txt',
  ],
  [{ titles: ['Cart', '用户 列表'] }, 'src/cart/Cart/用户_列表.txt'],
  [{ titles: ['..', 'aux'], name: '../x' }, 'src/cart/_/aux_/_x.txt'],
  [{ testFile: '/shop/__tests__/__tests__/a.spec.mjs' }, '__tests__/a/named_snapshots.txt'],
])('the validation path for %o is %p', (request, expected) => {
  expect(pathOf(request)).toBe(expected);
});

test('refuses a path that leaves the validation folder', () => {
  expect(() => pathOf({ resolve: () => 'a/../../b' })).toThrow(
    'needs "resolveFilePath" to return a path inside the validation folder, but got "a/../../b"',
  );
  expect(() => pathOf({ resolve: () => undefined })).toThrow('but got undefined');
  expect(() => pathOf({ testDir: '/shop/test' })).toThrow('Set configure({ testDir })');
});

test('no title or name gives an unsafe segment', () => {
  const unit = fc.oneof(
    fc.constantFrom('..', '/', '\\', ' ', '.', 'con', 'C:', '用'.repeat(90), '\ud800', '\0'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const text = fc.string({ unit, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(text, { maxLength: 3 }), text, (titles, name) => {
      const slugged = safeName(slugWithArguments(name, titles));
      for (const segment of [slugged, ...pathOf({ titles, name }).split('/')]) {
        expect(segment).toMatch(/^[^<>:"/\\|?*\p{Cc}\p{Cs}]*[^. ]$/u);
        expect(segment).not.toMatch(/^con(\.|$)/i);
        expect(Buffer.byteLength(segment)).toBeLessThanOrEqual(255);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a path counts as plain only if none of its segments needs a change', () => {
  const piece = fc.constantFrom(
    'a',
    '1',
    '_',
    '-',
    '/',
    '/',
    '.',
    ' ',
    'Con',
    'lpt',
    'x'.repeat(130),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
      const path = pieces.join('');
      fc.pre(isPlainPath(path));
      const segments = path.split('/');
      expect(segments.filter(Boolean).map((segment) => safeName(segment))).toEqual(segments);
    }),
    { seed: 1, numRuns: 500 },
  );
});
