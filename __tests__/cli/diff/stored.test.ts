import { readInlineSnapshots } from '../../../src/cli/sources/stored/inline-snapshots';
import { readSnapFile } from '../../../src/cli/sources/stored/snap-file';
import { snapFile } from '../../support/git-repository';

describe('.snap files', () => {
  test('gives back what was stored', () => {
    const snapshots = { 'a `b` ${c} 1': 'x \\ `y` ${z}\n\nexports[`no`] = `no`;', 'empty 1': '' };
    expect(Object.fromEntries(readSnapFile(snapFile(snapshots)))).toEqual(snapshots);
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

  test('refuses what only running could tell', () => {
    expect(() => read('expect(1).toMatchInlineSnapshot(`${n}`)')).toThrow('line 1 has code in it');
    expect(() => read('expect(1).toMatchInlineSnapshot(`1`')).toThrow("it doesn't parse");
  });
});
