// Runs one suite with @cronn/vitest-file-snapshots and with snapsmith, and compares paths and bytes.
import { filesIn } from '../__tests__/support/file-project';
import { expectStatus } from '../__tests__/support/project';
import { LIBRARIES, projectWith, storeSnapshots } from './cronn-project';

const SUITE = String.raw`
const values = [
  undefined, null, true, 'text', '', 1.5, -0, NaN, Infinity, -Infinity, 7n, Symbol('s'), Symbol(),
  function named() {}, new Date(0), new Date(NaN), [Promise.resolve()], [undefined, , null], {}, [],
  { b: 1, 2: undefined, a: { c: 'é\u2028' }, [Symbol('k')]: 1 }, { toJSON() {} }, { $type: 'Set' },
  new Map([['b', 1], ['2', new Set([undefined, 1n])], ['u', undefined]]), Object.create(null),
];
const normalizers = [
  (value, { key, index }) => (key === 'b' ? undefined : index === 1 ? [index] : value),
  (value) => (value instanceof Date ? '[DATE]' : typeof value === 'number' ? value + 1 : value),
];
values.forEach((value, n) => {
  test('value ' + n, () => expect(value).toMatchJsonFile());
  test('nested ' + n, () => expect({ value }).toMatchJsonFile());
  test('with undefined ' + n, () => expect({ value }).toMatchJsonFile({ includeUndefinedObjectProperties: true }));
  test('normalized ' + n, () => expect([value, value]).toMatchJsonFile({ normalizers }));
});
['', 'a', ' a \n b ', '\na\n\n', 'a\r\nb\r\n'].forEach((text, n) => {
  test('text ' + n, () => expect(text).toMatchTextFile());
  test('csv ' + n, () => expect(text).toMatchTextFile({ fileExtension: 'csv', normalizers: [(all) => all + '! '] }));
});
const ascii = Array.from({ length: 95 }, (_, n) => String.fromCharCode(32 + n));
[...ascii, '用户 列表', 'Ü', '😀', '❤️', '👍🏽', '🇩🇪', '1️⃣', '2\u20e3', '©', '–', '\t', '\u00a0', '...', '_ (_'].forEach((piece, n) => {
  describe('Suite ' + n + piece, () => {
    test('a' + piece + 'b ' + piece + ' c', () => expect(n).toMatchJsonFile());
    test('named', () => expect(n).toMatchJsonFile({ name: 'a' + piece }));
    test('suffixed', () => expect(n).toMatchJsonFile({ name: piece, resolveFilePath: resolveNameAsFileSuffix }));
  });
});
test('resolved', () => expect(1).toMatchJsonFile({ name: 'N.m', resolveFilePath: ({ testPath, titlePath, name }) => [name, ...titlePath, testPath].join('/') }));
`;
const ONE = `test('t', () => expect({ a: [1] }).toMatchJsonFile());`;
const FILES = {
  'src/__tests__/suite.test.ts': SUITE,
  '__tests__/a/__tests__/b c.spec.js': ONE,
  'my__tests__/d.int.test.tsx': ONE,
  'e.test.ts.d/f.spec.test.mts': ONE,
  'sub/in/configured.test.ts': `
    configure({ testDir: 'sub', indentSize: 4, validationDir: 'data/golden', outputDir: 'data/seen' });
    ${ONE}`,
};

test('snapsmith writes and accepts the files of @cronn/vitest-file-snapshots', () => {
  const [theirs, ours] = LIBRARIES.map((library) => {
    const project = projectWith(library, FILES);
    storeSnapshots(project);
    expectStatus(project.test({ ci: true }), 0);
    return filesIn(project, 'data');
  });
  expect(ours).toEqual(theirs);
  const stored = Object.keys(theirs!).filter((path) => /^(golden|test\/validation)/.test(path));
  process.stdout.write(`\n${stored.length} stored files have the same paths and bytes.\n`);
});
