import fc from 'fast-check';
import { format } from 'pretty-format';
import type { Edit } from '../../../src/cli/compare/edits/edit';
import { editsBetween } from '../../../src/cli/compare/edits/edits-between';
import { changesOf, listing } from './support';

const html = (...lines: string[]) => lines.join('\n');
const heading = ['<h2>', '  Hi', '</h2>'];
const inside = (open: string[], name: string, lines: string[]) => [
  ...open,
  ...lines.map((line) => `  ${line}`),
  `</${name}>`,
];
const div = (lines: string[]) => html(...inside(['<div>'], 'div', lines));

test.each<[string, string, string, string[]]>([
  ['a value', format({ total: 40, n: 1 }), format({ total: 45, n: 1 }), ['"total": 40 → 45']],
  ['a type', format({ total: '40' }), format({ total: 40 }), ['"total": "40" → 40']],
  ['a sign', format({ n: 5 }), format({ n: -5 }), ['"n": 5 → -5']],
  ['a key', format({ total: 1 }), format({ sum: 1 }), ['total → sum']],
  ['a key that gets another place', format({ a: 7, m: 1 }), format({ m: 1, z: 7 }), ['a → z']],
  [
    'unrelated keys',
    format({ a: true, m: 1 }),
    format({ m: 1, z: true }),
    ['- "a": true', '+ "z": true'],
  ],
  [
    'keys of two objects',
    format([{ a: 7, m: 1 }, { m: 2 }]),
    format([{ m: 1 }, { m: 2, z: 7 }]),
    ['- "a": 7', '+ "z": 7'],
  ],
  [
    'the name of an attribute',
    '<a data-test="x" />',
    '<a data-testid="x" />',
    ['<a  data-test → data-testid'],
  ],
  [
    'the order of items',
    format([{ id: 1 }, { id: 2 }, { id: 3 }], { printBasicPrototype: false }),
    format([{ id: 3 }, { id: 2 }, { id: 1 }], { printBasicPrototype: false }),
    ['moved { "id": 1, }', 'moved { "id": 3, }'],
  ],
  [
    'an operator',
    'SELECT id, name, email FROM users WHERE age > 2',
    'SELECT id, name, email FROM users WHERE age >= 2',
    ['age: > → >='],
  ],
  ['a space at the end of a text', '<p>a</p>', '<p>a </p>', ['<p  end of text: + ·']],
  ['a first item', format({ a: [] }), format({ a: [1] }), ['"a": + 1']],
  ['a last entry in JSON', '{\n  "a": 1\n}', '{\n  "a": 1,\n  "b": 2\n}', ['+ "b": 2']],
  ['the order of keys', '{\n  "a": 1,\n  "b": 2\n}', '{\n  "b": 2,\n  "a": 1\n}', ['moved "a": 1']],
  ['an object put into a list', format({ a: 1 }), format([{ a: 1 }]), ['wrapped + Array […]']],
  [
    'JSON on one line',
    '{"a":1,"b":{"c":2}}',
    '{"a":1,"n":0,"b":{"c":3}}',
    ['+ "n":0', '"c": 2 → 3'],
  ],
  ['CSS on one line', 'a{color:red;top:0}', 'a{color:blue;top:0}', ['color: red → blue']],
  ['a CSS rule', '.a {\n  top: 0;\n}', '.a {\n  top: 4px;\n}', ['.a  top: 0 → 4px']],
  ['a YAML list', 'tags:\n  - a\nroles:\n  - b', 'tags:\n  - a\nroles:\n  - c', ['roles: b → c']],
  [
    'a new level in YAML',
    'a:\n  b: 1\nc: 2',
    'top:\n  a:\n    b: 1\n  c: 2',
    ['+ top:', 'a  indentation: + ··'],
  ],
  ['a line indented after a new one', 'a\nb', 'a\nx\n  b', ['+ x', 'indentation: + ··']],
  [
    'a space beside a new element',
    '<p><b>a</b></p>',
    '<p><b>a</b> <i>n</i></p>',
    ['<p  + <i>n</i>', '<p  white space: + ·'],
  ],
  [
    'a YAML key that leaves its parent',
    'a:\n  b: 1\n  c: 2',
    'a:\n  b: 1\nc: 2',
    ['c  indentation: - ··'],
  ],
  [
    'a YAML item like its neighbour',
    '- k: x\n  v: 3',
    '- k: x\n  v: 2\n- k: x\n  v: 3',
    ['+ - k: x', '+   v: 2'],
  ],
  [
    'numbers in output',
    'Passed 40, failed 40',
    'Passed 45, failed 45',
    ['Passed: 40 → 45', 'failed: 40 → 45'],
  ],
  [
    'a line of a string',
    format({ f: 'a\nb\n', g: 1 }),
    format({ f: 'a\nb\nc\n', g: 1 }),
    ['"f"  + c'],
  ],
  [
    'an attribute',
    div(heading),
    div(['<h2', '  id="id-1"', '>', '  Hi', '</h2>']),
    ['<h2  + id="id-1"'],
  ],
  ['an element', div(heading), div(['<h3>', '  Hi', '</h3>']), ['<h2 → <h3']],
  ['a first child', div(['<p />']), div(['<p>', '  x', '</p>']), ['<p  + x']],
  [
    'a wrapper',
    div(heading),
    div(inside(['<a', '  href="/"', '>'], 'a', heading)),
    ['<div  wrapped + <a href="/">…</a>'],
  ],
  [
    'a wrapper around a printed space',
    div(['<b />', ' ', 'x']),
    div(inside(['<a>'], 'a', ['<b />', ' ', 'x'])),
    ['<div  wrapped + <a>…</a>'],
  ],
  ['an element in a list', '[\n  <a />,\n]', '[\n  <a />,\n  <b />,\n]', ['+ <b />']],
  [
    'a rule in a style sheet',
    '.a {\n  top: 0;\n}\n.b {\n  top: 1;\n}',
    '.a {\n  top: 0;\n}',
    ['- .b {', '-   top: 1;', '- }'],
  ],
  [
    'a wrapper removed',
    '<p><b><i>x y</i></b></p>',
    '<p><i>x y</i></p>',
    ['<p  unwrapped - <b>…</b>'],
  ],
  [
    'a class',
    '<a class="btn btn-primary">x</a>',
    '<a class="btn btn-brand">x</a>',
    ['<a  class: btn-primary → btn-brand'],
  ],
  ['escaped quotes', '"<a class=\\"b c\\">x</a>"', '"<a class=\\"b\\">x</a>"', ['<a  class: - c']],
  [
    'the order of attributes',
    '<a id="x" class="b c" href="/" />',
    '<a class="b d" id="x" href="/" />',
    ['<a  moved id', '<a  class: c → d'],
  ],
  [
    'an attribute that goes to another element',
    '<p><button disabled="">Cancel</button><button>Pay</button></p>',
    '<p><button>Cancel</button><button disabled="">Pay</button></p>',
    ['<button  - disabled=""', '<button  + disabled=""'],
  ],
  [
    'an item that goes to another list',
    '<ul><b>Todo</b><li>Call Ada</li><li>Pay rent</li></ul><ul><b>Done</b><li>Buy milk</li></ul>',
    '<ul><b>Todo</b><li>Call Ada</li></ul><ul><b>Done</b><li>Buy milk</li><li>Pay rent</li></ul>',
    ['moved from <ul (Todo) to <ul (Done): <li>Pay rent</li>'],
  ],
  ['the order of classes', '<a class="a b c" />', '<a class="b c a" />', ['<a  class: moved a']],
  [
    'a space between elements',
    '<p><b>a</b> <i>b</i></p>',
    '<p><b>a</b><i>b</i></p>',
    ['<i  white space: - ·'],
  ],
  ['a blank line beside a new one', 'a\nb', 'a\nx\n\nb', ['+ x', 'white space: + \\n\\n']],
  ['a final newline', 'a\n', 'a', ['white space: - \\n']],
  ['a character without width', 'ab', 'a\u200bb', ['ab → a\\u{200b}b']],
  ['a variation selector', 'a', 'a\ufe0f', ['a → a\\u{fe0f}']],
  ['a composed accent', 'caf\u00e9', 'cafe\u0301', ['caf\\u{e9} → cafe\\u{301}']],
  ['a Cyrillic letter', 'pay', 'p\u0430y', ['pay → p\\u{430}y']],
])('%s', (_, before, after, lines) => {
  expect(listing([before, after])).toEqual([[1, ...lines]]);
});

describe('the place of an edit', () => {
  const users = (role: string) =>
    format({
      users: [
        { name: 'ada', role: 'user' },
        { name: 'guest', role },
      ],
    });
  const pathsOf = (before: string, after: string) =>
    editsBetween(before, after).map(({ path }) =>
      path.map(({ name, index, label }) => [name, index, label].join(' ').trim()).join(' > '),
    );

  test('is a range in each text', () => {
    const [before, after] = [users('user'), users('admin')];
    expect(editsBetween(before, after)).toMatchObject([
      {
        before: { start: before.lastIndexOf('user'), end: before.lastIndexOf('user') + 4 },
        after: { start: after.indexOf('admin'), end: after.indexOf('admin') + 5 },
      },
    ]);
  });

  test.each<[string, (word: string) => string, string]>([
    ['an item by its name', users, '"users" > [] 1 guest > "role"'],
    [
      'an element by its text',
      (word) => `<p><button>Cancel</button><button type="${word}">Pay</button></p>`,
      '<p  Cancel > <button 1 Pay > type',
    ],
    [
      'markup in a string',
      (word) => format({ a: `<i title="${word}" />` }),
      '"a" > <i  admin > title',
    ],
    [
      'a style rule',
      (word) => `@media print {\n  .a {\n    top: ${word};\n  }\n}`,
      '@media print > .a > top',
    ],
    ['YAML', (word) => `users:\n  - name: ada\n    role: ${word}`, 'users > - name: ada > role'],
  ])('names %s', (_, make, path) => {
    expect(pathsOf(make('user'), make('admin'))).toEqual([path]);
  });
});

test('finds one class in a line of 10,000 characters', () => {
  const row = (at: number, size: string) =>
    `<td class="cell ${at === 150 ? size : 'p-2'}">${at}</td>`;
  const line = (size: string) => Array.from({ length: 400 }, (_, at) => row(at, size)).join('');
  expect(listing([line('p-2'), line('p-4')])).toEqual([[1, '<td  class: p-2 → p-4']]);
});

test('takes a wrapper around each of many rows as one edit', () => {
  const rows = Array.from({ length: 200 }, (_, at) => `<a id="r${at}"><b>${at}</b></a>`);
  const wrapped = rows.map((row) => `<li>${row}</li>`);
  expect(listing([rows.join(''), wrapped.join('')])).toEqual([[1, 'wrapped + <li>…</li>']]);
});

describe('nothing is left out', () => {
  function rebuilt(before: string, edits: Edit[]): string {
    const splices = edits.flatMap((one) => one.splices);
    splices.sort((a, b) => b.start - a.start || b.order - a.order || b.end - a.end);
    return splices.reduce(
      (text, one) => text.slice(0, one.start) + one.text + text.slice(one.end),
      before,
    );
  }

  const piece = fc.constantFrom(
    ...[
      '<div',
      '<a',
      '>',
      ' />',
      '</div>',
      '</a>',
      '<a>',
      ' class="a b"',
      ' class="b  c"',
      ' id="x-1"',
    ],
    ...[
      ' ',
      '\n',
      '\n',
      '\n  ',
      '\n    ',
      '\t',
      '\r',
      '{\n',
      '\n}',
      '\n  }',
      '[',
      ']',
      '{}',
      ' x={\n',
    ],
    ...[
      ',',
      '"',
      '",\n',
      '"k": ',
      'k: ',
      '- ',
      '1',
      '2',
      'word',
      'é',
      '😀',
      '\ud83d',
      'c1 c2',
      '=',
    ],
  );
  const pieces = fc.array(piece, { maxLength: 30, size: 'max' });
  const printed = fc.jsonValue({ maxDepth: 4 }).map((value) => format(value).split(/(?=[\s"])/));
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.array(piece, { maxLength: 2 }));
  const pair = fc
    .tuple(fc.oneof(pieces, printed), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([start, edits]) => {
      const end = [...start];
      for (const [at, count, added] of edits) end.splice(at % (end.length + 1), count, ...added);
      return [start.join(''), end.join('')] as const;
    });
  const check = (assert: (before: string, after: string) => void) =>
    fc.assert(
      fc.property(pair, (texts) => assert(...texts)),
      { seed: 14, numRuns: 1000 },
    );

  test('the old text and its edits rebuild the new, and a change lists each edit', () => {
    check((before, after) => {
      const edits = editsBetween(before, after);
      expect(rebuilt(before, edits)).toBe(after);
      const shown = changesOf([before, after]).flatMap((change) => change.edits);
      const listed = shown.flatMap((one) => one.members ?? one);
      for (const { kind, where, from, to } of edits) {
        expect(from).not.toBe(to);
        expect(listed).toContainEqual(expect.objectContaining({ kind, where, from, to }));
      }
    });
  });

  test('what the edits show accounts for every digit that came or went', () => {
    const sum = (text: string) =>
      (text.match(/\d/g) ?? []).reduce((n, d) => n + 31 ** (+d % 5) + +d, 0);
    check((before, after) => {
      const shown = editsBetween(before, after).filter(({ kind }) => kind !== 'move');
      const gain = shown.reduce((n, { from, to }) => n + sum(to) - sum(from), 0);
      expect(sum(before) + gain).toBe(sum(after));
    });
  });
});

test('copes with markup that is nested deeper than the call stack', () => {
  const nest = (text: string) => '<a>'.repeat(5000) + text + '</a>'.repeat(5000);
  expect(editsBetween(nest('x'), nest('y'))).toMatchObject([{ from: 'x', to: 'y' }]);
});
