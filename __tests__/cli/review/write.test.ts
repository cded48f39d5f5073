import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import type { Pending } from '../../../src/cli/review/pending';
import { readSources, writeSnapshots } from '../../../src/cli/review/write/write-snapshots';
import { frame } from '../../../src/core/print/framing';
import { temporaryFolder } from '../../support/project';
import { pending } from './support';

const folder = temporaryFolder();
const JEST = { indentsInline: true, trims: false, snapFiles: [] };
const anyText = fc
  .array(
    fc.constantFrom('a', ' ', '\n', '`', '\\', '${', '$', '\t', 'é', '😀', '\ud83d', '"', '$&'),
  )
  .map((parts) => frame(parts.join('')));

function write(
  name: string,
  content: string | Buffer,
  at: (file: string) => Pending[],
  style = JEST,
) {
  const file = join(folder, name);
  fs.writeFileSync(file, content);
  const snapshots = at(file);
  const { refused } = writeSnapshots(snapshots, {
    sources: readSources(snapshots),
    calls: [],
    ...style,
  });
  return { text: fs.readFileSync(file, 'utf8'), reasons: [...refused.values()] };
}

describe('a .snap file', () => {
  const entry = (file: string, key: string, stored: string | undefined, text: string) =>
    pending({ kind: 'snap', file, key, header: '// v1' }, stored, text);

  test('gives the runner exactly the text, and every other entry as it was', () => {
    const property = fc.property(anyText, anyText, fc.boolean(), (changed, added, isCrlf) => {
      const source = '// v1\n\nexports[`a 1`] = `\nold\n\n`;\n\nexports[`c 1`] = `kept`;';
      const { text } = write(
        'a.snap',
        isCrlf ? source.replaceAll('\n', '\r\n') : source,
        (file) => [
          entry(file, 'd`\r 1', undefined, added),
          entry(file, 'a 1', '\nold\n\n', changed),
          entry(file, 'b 1', undefined, added),
        ],
      );
      const data = {};
      new Function('exports', text)(data);
      expect(Object.entries(data)).toEqual([
        ['a 1', changed],
        ['b 1', added],
        ['c 1', 'kept'],
        ['d`\r 1', added],
      ]);
      expect(text).not.toMatch(isCrlf ? /[^\r]\n/ : /\r/);
    });
    fc.assert(property, { seed: 14 });
  });

  test.each([
    ['conflict markers', '// v1\n<<<<<<< HEAD\nexports[`a 1`] = `1`;\n', 'line 2 holds something'],
    ['another encoding', Buffer.from('exports[`b 1`] = `é`;', 'latin1'), "isn't in UTF-8"],
    ['an entry that has appeared', 'exports[`a 1`] = ``;', 'stored text changed'],
  ])('with %s is left alone', (_, content, reason) => {
    expect(write('a.snap', content, (file) => [entry(file, 'a 1', undefined, '2')])).toEqual({
      text: content.toString(),
      reasons: [expect.stringContaining(reason)],
    });
  });
});

describe('an inline snapshot', () => {
  const inline = (source: string, stored: string | undefined, text: string, style = JEST) =>
    write(
      'a.test.tsx',
      source,
      (file) => [
        pending(
          { kind: 'inline', file, line: 1, column: source.indexOf('.m') + 2, matcher: 'm' },
          stored,
          text,
        ),
      ],
      style,
    );

  test.each([
    ['e.m()', 'e.m(`2`)'],
    ['e.m(<a b={1} />,)', 'e.m(<a b={1} />, `2`,)'],
    ['e.m(({ a: "1" }))', 'e.m(({ a: "1" }), `2`)'],
    ['e.m(undefined, "hint")', 'e.m(`2`, "hint")'],
    ['e?.m<T>(/* ) */)', 'e?.m<T>(/* ) */`2`)'],
  ])('is added to %s', (source, result) => {
    expect(inline(source, undefined, '2')).toEqual({ text: result, reasons: [] });
  });

  test('takes the place of its own literal, and not of a hint', () => {
    expect(inline("e.m('1', `hint`)", '1', '2').text).toBe('e.m(`2`, `hint`)');
  });

  test('is indented as the runner would', () => {
    const text = '\n[\n\n  1,\n]\n';
    expect(inline('  e.m(`1`)', '1', text).text).toBe('  e.m(`\n    [\n\n      1,\n    ]\n  `)');
    expect(inline('\te.m()', undefined, '\na\nb\n').text).toBe('\te.m(`\n\t\ta\n\t\tb\n\t`)');
    expect(inline('  e.m(`1`)', '1', text, { ...JEST, indentsInline: false }).text).toBe(
      `  e.m(\`${text}\`)`,
    );
    expect(inline('  e.m()', undefined, '\n a\nb\n').text).toBe('  e.m(`\n a\nb\n`)');
    expect(inline('e.m()', undefined, '\n a\n\n', { ...JEST, trims: true }).text).toBe('e.m(`a`)');
  });

  test.each([
    ['e.m(`${one}`)', '1', '2', 'plain literal'],
    ['e.m(...rest)', undefined, '2', 'plain literal'],
    ['e.m + f(`1`)', '1', '2', "isn't where the runner says"],
    ['e.more(1)', undefined, '2', "m() isn't where the runner says"],
    ['e.m(`1`)', undefined, '2', 'already has a text'],
    ['e.m(`1`) }{', '1', '2', "doesn't parse"],
    ['e.m(`1`)', '1', '\n a\n b\n', 'All its lines are indented'],
  ])('is refused in %s', (source, stored, text, reason) => {
    expect(inline(source, stored, text)).toEqual({
      text: source,
      reasons: [expect.stringContaining(reason)],
    });
  });

  test('is left alone if its source changed after the run began', () => {
    const file = join(folder, 'b.test.js');
    const snapshots = [
      pending({ kind: 'inline', file, line: 1, column: 3, matcher: 'm' }, '1', '2'),
    ];
    fs.writeFileSync(file, 'a.m(`1`)');
    const sources = readSources(snapshots);
    fs.writeFileSync(file, 'b.m(`1`)\na.m(`1`)');
    expect(
      writeSnapshots(snapshots, { sources, calls: [], ...JEST }).refused.get(snapshots[0]!),
    ).toContain('changed while');
    expect(fs.readFileSync(file, 'utf8')).toBe('b.m(`1`)\na.m(`1`)');
  });
});

test('a file snapshot is written unless its text has changed, however it was saved', () => {
  const at = (file: string) => [pending({ kind: 'file', file }, 'a\nb\n', 'c\n')];
  expect(write('a.txt', '\ufeffa\r\nb', at).text).toBe('c\n');
  expect(write('a.txt', Buffer.from('\ufeffa\nb\n', 'utf16le'), at).text).toBe('c\n');
  expect(write('a.txt', 'a\nx\n', at)).toMatchObject({ text: 'a\nx\n', reasons: { length: 1 } });
});

test('a file is replaced, never rewritten, so that a kill leaves it whole', () => {
  let reader = 0;
  const { text } = write('a.txt', 'old', (file) => {
    reader = fs.openSync(file, 'r');
    return [pending({ kind: 'file', file }, 'old', 'new')];
  });
  expect([text, fs.readFileSync(reader, 'utf8')]).toEqual(['new', 'old']);
  fs.closeSync(reader);
});
