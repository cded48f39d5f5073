import { findConflict } from '../../../src/cli/sources/stored/conflicts';
import { readSnapshotPaths } from '../../../src/cli/sources/stored/file-snapshots';
import { readInlineSnapshots } from '../../../src/cli/sources/stored/inline-snapshots';
import { readSnapFile } from '../../../src/cli/sources/stored/snap-file';
import { snapFile } from '../../support/git-repository';

describe('.snap files', () => {
  test('gives back what was stored', () => {
    const snapshots = { 'a `b` ${c} 1': 'x \\ `y` ${z}\n\nexports[`no`] = `no`;', 'empty 1': '' };
    expect(Object.fromEntries(readSnapFile(snapFile(snapshots)))).toEqual(snapshots);
  });

  test('tells a carriage return in a key, as Vitest 5.1 writes it, from a line feed', () => {
    const text = 'exports[`a\\rb 1`] = `1`;\nexports[`a\nb 1`] = `2`;';
    expect([...readSnapFile(text).keys()]).toEqual(['a\rb 1', 'a\nb 1']);
  });

  test('takes comments, quotes and escapes as JavaScript does', () => {
    const text = `/* a */ exports['a 1'] = "\\u0041\\x42\\u{43}\\t"\n// b`;
    expect([...readSnapFile(text)]).toEqual([['a 1', 'ABC\t']]);
  });

  test.each([
    ['exports[`a`] = `1`;\nrun();', 'line 2 holds something other than a snapshot'],
    ['exports[`a`] = `1` + `2`;', 'line 1 holds something other than a snapshot'],
    ['exports[`a`] = `${run()}`;', 'line 1 starts a text with code in it'],
    ['\nexports[`a`] = `1', 'line 2 starts a text that never ends'],
  ])('refuses %j', (text, message) => {
    expect(() => readSnapFile(text)).toThrow(message);
  });
});

describe('inline snapshots', () => {
  const read = (source: string, file = 'a.test.tsx') =>
    readInlineSnapshots(source, file).map(({ name, text }) => [name, text]);

  test('finds the calls, and not what looks like one', () => {
    const source = `
      // expect(0).toMatchInlineSnapshot(\`comment\`);
      const text: string = "expect(0).toMatchInlineSnapshot('string')", tick = /\`/;
      describe.each([1])('cart', () => {
        it.only('totals', async () => {
          expect(<p>it's</p>).toMatchInlineSnapshot({ id: expect.any(String) }, \`
            {
              "a": 1,
            }
          \`);
          await expect(f).rejects.toThrowErrorMatchingInlineSnapshot('"no"', 'a hint');
          expect(page).toMatchAriaInlineSnapshot(\`- button\`);
          expect(2).toMatchInlineSnapshot();
        });
      });`;
    expect(read(source)).toEqual([
      ['cart totals 1', '{\n  "a": 1,\n}'],
      ['cart totals 2', '"no"'],
      ['cart totals 3', '- button'],
    ]);
  });

  test.each([
    ['a.ts', 'const n = <number>1; class A { constructor(@Inject() private b: B) {} }'],
    ['a.js', 'function f(n: number): ?string { return <b />; }'],
    ['a.mjs', 'import data from "./a.json" with { type: "json" }; await data;'],
  ])('reads the syntax of %s', (file, code) => {
    expect(read(`${code}\nexpect(1).toMatchInlineSnapshot(\`1\`);`, file)).toEqual([
      ['snapshot 1', '1'],
    ]);
  });

  test.each([
    '`a`, `a hint`',
    'properties, `a`, `a hint`',
    'String.raw`a`',
    'dedent`\n    a\n  `',
    "'' + `a`",
    '`\n  a\n`.trim()',
    '`a` as string',
    'outer',
    '`${inner}`',
  ])('reads toMatchInlineSnapshot(%j)', (args) => {
    const source = `const outer = 'a', inner = 'shadowed';
      test('t', () => { const inner = outer; expect(1).toMatchInlineSnapshot(${args}); });`;
    expect(read(source, 'a.ts')).toEqual([['t 1', 'a']]);
  });

  test('reads the scripts of a component', () => {
    const source = `<template><p>it's</p></template>
<script setup lang="ts" generic="T extends A<B>">
expect(<number>1).toMatchInlineSnapshot(\`1\`);
</script>`;
    expect(readInlineSnapshots(source, 'a.vue')).toEqual([
      { name: 'snapshot 1', text: '1', line: 3 },
    ]);
  });

  test.each([
    'expect(1).toMatchInlineSnapshot(`${n}`)',
    'const a = "1"; (a) => expect(1).toMatchInlineSnapshot(a, "hint")',
    'let a = "1"; a = "2"; expect(1).toMatchInlineSnapshot(a)',
    'const a = b + b, b = a + a; expect(1).toMatchInlineSnapshot(a)',
  ])('gives no text for what only running could tell: %s', (source) => {
    expect(read(source)).toEqual([['snapshot 1', undefined]]);
  });

  test('refuses a file that does not parse', () => {
    expect(() => read('expect(1).toMatchInlineSnapshot(`1`')).toThrow("it doesn't parse");
  });
});

describe('conflicts', () => {
  const lines = [
    'a',
    '<<<<<<< HEAD',
    'b',
    '=========',
    '||||||| base',
    'c',
    '=======',
    'd',
    '>>>>>>> topic',
  ];

  test.each(['\n', '\r\n'])('gives both sides of each, with %j', (end) => {
    expect(findConflict([...lines, ...lines].join(end))).toEqual({
      line: 2,
      count: 2,
      ours: `a${end}b${end}=========${end}`.repeat(2),
      theirs: `a${end}d${end}`.repeat(2),
    });
  });

  test('a rule of signs is none', () => {
    expect(findConflict('<<<<<<<\na\n>>>>>>>\n=======\n')).toBeUndefined();
  });
});

describe('the paths of file snapshots', () => {
  const pathOf = (call: string, file = 'src/a.test.js') =>
    readSnapshotPaths(`const out = '../out'; expect(1).${call}`, file).at(-1)!.path;

  test.each([
    ["toMatchFileSnapshot('./a.html', 'a hint')", 'src/a.html'],
    ['toMatchBinaryFile(`${out}/a.png`)', 'out/a.png'],
    ["toMatchFileSnapshot(path.join(__dirname, out, 'a'))", 'out/a'],
    ["toMatchFileSnapshot(resolve(import.meta.dirname, 'a'))", 'src/a'],
  ])('%s is %s', (call, path) => expect(pathOf(call)).toBe(path));

  test.each([
    ['toMatchFileSnapshot(`./out/${name}.html`)', 'src/out/a/b.html', 'src/out/a.css'],
    ["toMatchFileSnapshot(join(folder, 'out.js'))", 'x/y/out.js', 'x/y/in.js'],
    ["toMatchFileSnapshot(join(folder, '../out.js'))", 'out.js', 'in.js'],
    ['toJsonSnapshot({ dir: out })', 'out/user.json', 'src/user.json'],
  ])('%s could be %s, and not %s', (call, fitting, other) => {
    expect([fitting, other].map((file) => (pathOf(call) as RegExp).test(file))).toEqual([
      true,
      false,
    ]);
  });

  test('in a helper, a path starts at any test', () => {
    expect('app/out/a.txt').toMatch(pathOf("toMatchFileSnapshot('./out/a.txt')", 'lib/helper.js'));
  });
});
