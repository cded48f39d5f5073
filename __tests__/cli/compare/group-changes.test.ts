import { format } from 'pretty-format';
import { changeWithId } from '../../../src/cli/compare/group/group-changes';
import { changesOf, listing } from './support';

type Texts = readonly [string, string];
const many = (length: number, make: (at: number) => Texts) =>
  Array.from({ length }, (_, at) => make(at));
const values = (before: unknown, after: unknown): Texts => [format(before), format(after)];
const button = (variant: string, text: unknown) =>
  `<button class="btn ${variant}">${text}</button>`;

test('lists a planted edit first, and tells which snapshot holds both', () => {
  const pairs = many(300, (at) => [
    button('btn-primary', at),
    button('btn-brand', at === 7 ? 8 : at),
  ]);
  expect(listing(...pairs)).toEqual([
    [1, '<button  7 → 8'],
    [300, '<button  class: btn-primary → btn-brand'],
  ]);
  expect(changesOf(...pairs)[0]!.snapshots).toMatchObject([{ name: 'n7' }]);
});

test('an edit is one change at any depth, and two under different keys', () => {
  expect(
    listing(
      values({ total: 40 }, { total: 45 }),
      values({ a: [{ total: 40 }] }, { a: [{ total: 45 }] }),
      values({ width: 40 }, { width: 45 }),
    ),
  ).toEqual([
    [1, '"width": 40 → 45'],
    [2, '"total": 40 → 45'],
  ]);
});

test('a block is one change at any depth and in any position', () => {
  const tax = { rate: 7, kinds: ['food'] };
  const changes = changesOf(values({ a: 1 }, { a: 1, tax }), values([{ z: 1 }], [{ tax, z: 1 }]));
  expect(changes.map(({ snapshots }) => snapshots.length)).toEqual([2]);
});

test('a class that different elements gain is one change', () => {
  expect(
    listing(
      ['<a class="x" />', '<a class="x new" />'],
      ['<p class="y z" />', '<p class="new y z" />'],
      ['<h1>Hi</h1>', '<h1 class="new">Hi</h1>'],
    ),
  ).toEqual([[3, '<a, <p, <h1  class: + new']]);
});

test('edits that always come together are one change', () => {
  const pairs = many(3, (id) => values({ a: 1, id, z: 1 }, { a: 2, id, z: 3 }));
  expect(listing(...pairs)).toEqual([[3, '"a": 1 → 2', '"z": 1 → 3']]);
});

test.each<[string, (n: number) => Texts]>([
  ['the style of quotes', (n) => [`k${n} = 'v${n}';`, `k${n} = "v${n}";`]],
  [
    'the printing of Jest 29',
    (n) => {
      const value = { [`k${n}`]: { list: [`"${n}"`] } };
      return [format(value), format(value, { printBasicPrototype: false, escapeString: false })];
    },
  ],
  [
    'tabs for spaces',
    (n) => {
      const value = JSON.parse(`${'['.repeat(n + 1)}1${']'.repeat(n + 1)}`);
      return [JSON.stringify(value, null, 2), JSON.stringify(value, null, '\t')];
    },
  ],
  ['a renamed key', (n) => values({ a: { n }, m: 1 }, { m: 1, z: { n } })],
  ["Angular's scopes", (n) => [`<p _ngcontent-a-c${n}="" />`, `<p _ngcontent-a-c${n + 2}="" />`]],
  ['an ending of many values', (n) => values({ at: `T0${n}:00Z` }, { at: `T0${n}:00.000Z` })],
])('%s is one change, whatever the rest is', (_, make) => {
  expect(changesOf(...many(5, make))).toHaveLength(1);
});

test('a binary file is one edit, which no mask would remove', () => {
  const [before, after] = ['2 bytes, sha256 06eb7d6a69ee', '3 bytes, sha256 0718f96c8b94'];
  expect(listing([before, after])).toEqual([[1, `${before} → ${after}`]]);
});

describe('the odd one out', () => {
  const users = (...admins: string[]) =>
    ['ada', 'bob', 'guest'].map((name) => ({ name, admin: admins.includes(name) }));
  const dialog = (off = '', names = ['Cancel', 'Pay']) =>
    `<dialog>${names.map((name) => `<button${name === off ? ' disabled=""' : ''}>${name}</button>`).join('')}</dialog>`;
  const table = (admin = '') =>
    `<table>${['ada', 'guest'].map((name) => `<tr><td>${name}</td><td>${name === admin ? 'admin' : 'user'}</td></tr>`).join('')}</table>`;
  const list = (rows: number) => `<ul>\n${'  <li>Row</li>\n'.repeat(rows)}</ul>`;
  const namesOf = (pairs: Texts[]) =>
    changesOf(...pairs).map(({ snapshots }) =>
      snapshots.length > 1 ? snapshots.length : snapshots[0]!.name,
    );

  test.each<[string, Texts[], unknown[]]>([
    [
      'makes one more user an admin',
      many(10, (n) => values(users(), n === 9 ? users('ada', 'guest') : users('ada'))),
      ['n9', 10],
    ],
    [
      'makes every user an admin',
      many(3, (n) =>
        values({ ada: { on: 0 }, guest: { on: 0 } }, { ada: { on: 1 }, guest: { on: n >> 1 } }),
      ),
      ['n2', 3],
    ],
    [
      'disables another button',
      many(6, (n) => [dialog(), dialog(n === 5 ? 'Pay' : 'Cancel')]),
      ['n5', 5],
    ],
    [
      'disables another button in the same position',
      [
        ...many(5, () => [dialog(), dialog('Cancel')]),
        [dialog('', ['Pay', 'Cancel']), dialog('Pay', ['Pay', 'Cancel'])],
      ],
      ['n5', 5],
    ],
    [
      'loses more rows',
      [
        [list(4), list(3)],
        [list(4), list(1)],
      ],
      ['n1', 2],
    ],
    [
      'gains more rows',
      [
        [list(1), list(2)],
        [list(1), list(4)],
      ],
      ['n1', 2],
    ],
    [
      'has strings for numbers',
      many(3, (n) => (n === 2 ? values({ a: '1' }, { a: '2' }) : values({ a: 1 }, { a: 2 }))),
      ['n2', 2],
    ],
    [
      'loses all of more rows',
      [1, 3].map((n) => [
        list(n).replace('</ul>', '  <li>Keep</li>\n</ul>'),
        '<ul>\n  <li>Keep</li>\n</ul>',
      ]),
      ['n1', 2],
    ],
    [
      'makes one more admin in a line of JSON',
      many(10, (n) => [
        JSON.stringify(users()),
        JSON.stringify(n === 9 ? users('ada', 'guest') : users('ada')),
      ]),
      ['n9', 10],
    ],
    [
      'changes the cell of another row',
      many(10, (n) => [table(), table(n === 9 ? 'guest' : 'ada')]),
      ['n9', 9],
    ],
    [
      'changes another item that has no name',
      many(6, (n) => values({ flags: [false, false] }, { flags: [n < 5, n === 5] })),
      ['n5', 5],
    ],
    [
      'disables another button that looks the same',
      many(6, (n) => [
        '<p><button></button><button></button></p>',
        n < 5
          ? '<p><button disabled=""></button><button></button></p>'
          : '<p><button></button><button disabled=""></button></p>',
      ]),
      ['n5', 5],
    ],
    [
      'disables its only button, which is another',
      many(6, (n) => [
        dialog('', [n < 5 ? 'Cancel' : 'Pay']),
        dialog(n < 5 ? 'Cancel' : 'Pay', [n < 5 ? 'Cancel' : 'Pay']),
      ]),
      ['n5', 5],
    ],
    [
      'gives a placeholder to another kind of value',
      many(5, (n) =>
        values(
          { id: n < 4 ? `${n}b9d6bcd-bbfd-4b2d-9b5d-ab8dfbbd4bed` : '40 EUR' },
          { id: '[UUID_1]' },
        ),
      ),
      ['n4', 4],
    ],
  ])('that %s is a change of its own, and comes first', (_, pairs, names) => {
    expect(namesOf(pairs)).toEqual(names);
    const ids = changesOf(...pairs).map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('an attribute that goes to another element is no reordering', () => {
    const reordered: Texts = ['<a disabled="" id="a" x="1" />', '<a id="a" x="1" disabled="" />'];
    expect(namesOf([reordered, reordered, [dialog('Cancel'), dialog('Pay')]])).toEqual(['n2', 2]);
  });

  test('a class that is renamed wherever it stands has none, however often each snapshot has it', () => {
    const page = (name: string, n: number) =>
      `<p>${Array.from({ length: n }, (_, at) => button(name, at)).join('')}</p>`;
    expect(
      namesOf(many(6, (n) => [page('old', n === 5 ? 4 : 1), page('new', n === 5 ? 4 : 1)])),
    ).toEqual([6]);
  });

  test('is named where a class is renamed on another kind of element', () => {
    const pairs = many(9, (n) => {
      const tag = n === 3 ? 'a' : 'p';
      return [`<${tag} class="old" />`, `<${tag} class="new" />`];
    });
    expect(listing(...pairs)).toEqual([
      [9, '<p, <a  class: old → new', '  in <a only once: a.test.ts › n3'],
    ]);
  });

  test.each(['\n', ''])('shows where its long block differs, with %j between items', (gap) => {
    const cells = (word: string) =>
      Array.from({ length: 40 }, (_, at) => `${gap}<td>${at === 30 ? word : at}</td>`).join('');
    const pairs = many(5, (n) => [
      '<table></table>',
      `<table><tr>${cells(n === 3 ? 'odd' : 'usual')}</tr></table>`,
    ]);
    expect(listing(...pairs).map((lines) => lines.join())).toEqual([
      expect.stringMatching(/^1,.*<tr>.*<td>odd</),
      expect.stringMatching(/^4,.*<tr>.*<td>usual</),
    ]);
  });
});

describe('series', () => {
  const field = (label: number, input: number) =>
    `<label for="field-${label}">A</label><input id="field-${input}" />`;
  const renumbered = many(20, (at) => [field(at, at), field(2 * at + 1, 2 * at + 1)]);

  test('renumbered ids are one change', () => {
    expect(listing(...renumbered)).toEqual([
      [20, '<label, <input  renumbered: field-#', '  40 edits, such as field-0 → field-1'],
    ]);
  });

  test.each([
    ['keeps its number', 50],
    ['gets another', 52],
  ])('a label that %s while its field is renumbered stands out', (_, label) => {
    const [first, second] = changesOf(...renumbered, [field(50, 50), field(label, 51)]);
    expect(first!.snapshots.map(({ name }) => name)).toEqual(['n20']);
    expect(second!.snapshots).toHaveLength(20);
  });

  test.each([
    ['points to nothing', field(4, 99), 'for="field-4"'],
    ['is there twice', `${field(4, 4)}<input id="field-4" />`, 'id="field-4"'],
  ])('a new id that %s stands out', (_, odd, attribute) => {
    const pairs = many(9, (n) => {
      const after = n === 4 ? odd : field(n, n);
      return [after.replace(/ \w+="[^"]*"/g, ''), after];
    });
    const [first] = listing(...pairs);
    expect([first![0], first!.join()]).toEqual([1, expect.stringContaining(attribute)]);
  });

  test('a number in a data attribute must move by the same step', () => {
    const link = (id: number) => `<a data-user-id="${id}" />`;
    const pairs = many(9, (id) => [link(id), link(id === 4 ? 99 : id + 1)]);
    expect(listing(...pairs)[0]).toEqual([1, '<a  data-user-id: 4 → 99']);
  });

  test('renumbered classes are one change with their rules', () => {
    const page = (n: number) =>
      `.c${n} {\n  top: 0;\n}\n\n.c${n + 1} {\n  left: 0;\n}\n\n<a class="c${n} c${n + 1}" />`;
    const changes = changesOf(...many(5, (at) => [page(at), page(at + 1)]));
    expect(changes).toMatchObject([{ edits: [{ where: 'renumbered', from: 'c#' }] }]);
  });

  test('ids in data must move by the same step', () => {
    const pairs = many(10, (id) => values({ id }, { id: id === 4 ? 99 : id + 1 }));
    expect(listing(...pairs).map((lines) => lines.slice(0, 2))).toEqual([
      [1, '"id": 4 → 99'],
      [9, '"id": # → (#+1)'],
    ]);
  });

  test('other numbers and utility classes stay apart', () => {
    expect(changesOf(...many(5, (n) => values({ total: n }, { total: n + 1 })))).toHaveLength(5);
    const sizes = many(5, (n) => ['<a class="mt-2" />', `<a class="mt-${n + 3}" />`]);
    expect(changesOf(...sizes)).toHaveLength(5);
  });

  test('a key with another random value in each snapshot is one change, after a real one', () => {
    const nonces = [493213705, 81784553, 915032327, 23633383, 1505387817];
    const pairs = many(4, (n) => values({ nonce: nonces[n] }, { nonce: nonces[n + 1] }));
    expect(
      listing(...pairs, values({ nonce: nonces[0] }, { nonce: 0 })).map((lines) =>
        lines.slice(0, 2),
      ),
    ).toEqual([
      [1, '"nonce": 493213705 → 0'],
      [4, '"nonce": (random) → (another)'],
    ]);
    expect(
      changesOf(...many(4, (n) => values({ at: 1700000001 + n }, { at: 1700000011 + n }))),
    ).toHaveLength(4);
  });

  test('another letter case is one change, and another word is not part of it', () => {
    const label = (before: string, after: string): Texts => [
      button('a', before),
      button('a', after),
    ];
    expect(listing(label('SAVE', 'Save'), label('UNDO', 'Undo'), label('PAY', 'Buy'))).toEqual([
      [1, '<button  PAY → Buy'],
      [2, '<button  UPPER CASE → Mixed Case', '  SAVE → Save, UNDO → Undo'],
    ]);
  });

  test('values that became the same placeholder are one change, unless a link changes', () => {
    const id = (n: number) => `${n}b9d6bcd-bbfd-4b2d-9b5d-ab8dfbbd4bed`;
    const masked = { at: '[DATE]', id: '[UUID_1]', owner: '[UUID_2]' };
    const order = (n: number) => ({
      at: `2024-0${n + 1}-0${n + 2}T10:00:00.000Z`,
      id: id(n),
      owner: id(n + 5),
    });
    const pairs = many(4, (n) => values(order(n), masked));
    expect(changesOf(...pairs)).toMatchObject([{ edits: [{ to: '[DATE]' }, { to: '[UUID_#]' }] }]);
    const [first] = changesOf(...pairs, values(order(4), { ...masked, owner: '[UUID_1]' }));
    expect(first!.snapshots).toMatchObject([{ name: 'n4' }]);
  });

  test('classes that are renamed in rules and markup are one change, in whatever order the rules are', () => {
    const page = (names: string[], order: number[], n: number, colour = 'red') => {
      const rules = [`color: ${colour}`, `top: ${n}px`, `left: ${n}px`];
      const css = order.map((at) => `.${names[at]} {\n  margin: 0;\n  ${rules[at]};\n}\n\n`);
      return `${css.join('')}<p\n  class="${names[0]} ${names[1]}"\n>\n  <a\n    class="${names[2]}"\n  />\n</p>`;
    };
    const pairs = many(6, (n) => [
      page(['emotion-0', 'emotion-1', 'emotion-2'], [2, 1, 0], n),
      page(['style-1', 'style-2', 'style-3'], [0, 1, 2], n, n === 4 ? 'blue' : 'red'),
    ]);
    expect(changesOf(...pairs)).toMatchObject([
      {
        snapshots: [{ name: 'n4' }],
        edits: [{ to: expect.stringContaining('blue') }, { from: expect.stringContaining('red') }],
      },
      { edits: [{ from: 'emotion-#', to: 'style-#' }, { where: 'style rules' }] },
    ]);
  });

  test('ids that a mask has numbered are one change, which names no mask', () => {
    const pairs = many(3, (n) => [`<a id="_r_${n}_" />`, '<a id="id-1" />']);
    expect(changesOf(...pairs)).toMatchObject([{ edits: [{ to: 'id-#' }], mask: undefined }]);
  });

  test('two elements that trade their styles are not renamed classes', () => {
    const page = (a: string, b: string, prefix: string) =>
      `.${prefix}-1 {\n  top: 0;\n}\n\n.${prefix}-2 {\n  left: 0;\n}\n\n<p class="${prefix}-${a}"><a class="${prefix}-${b}" /></p>`;
    const right: Texts = [page('1', '2', 'emotion'), page('1', '2', 'style')];
    const [first] = changesOf(right, right, [right[0], page('2', '1', 'style')]);
    expect(first!.snapshots).toMatchObject([{ name: 'n2' }]);
  });

  test('the same part of many names is one change', () => {
    const pairs = ['card', 'menu', 'tab'].map((name): Texts => [
      `<a class="ui-v5-${name}" />`,
      `<a class="ui-v6-${name}" />`,
    ]);
    expect(listing(...pairs)[0]).toEqual([3, '<a  class: *v5* → *v6*', expect.any(String)]);
  });
});

describe('masks', () => {
  const uuid = (n: number) => `${n}b9d6bcd-bbfd-4b2d-9b5d-ab8dfbbd4bed`;
  const maskOf = (texts: Texts) => changesOf(texts)[0]!.mask;

  test('a change that a mask would remove names it', () => {
    expect(maskOf(values({ id: uuid(1) }, { id: uuid(2) }))).toMatch(/^maskUuids\(/);
    expect(maskOf(['<a id=":r1:" />', '<a id=":r2:" />'])).toMatch(/^maskGeneratedIds\(/);
  });

  test.each<[string, Texts]>([
    ['a style hash', ['<a class="css-1abc2de" />', '<a class="css-9xyz8wv" />']],
    ['a colour', ['\x1b[31mno\x1b[39m', '\x1b[32mno\x1b[39m']],
    ['noise with a real edit', values({ id: uuid(1), n: 1 }, { id: uuid(2), n: 2 })],
    ['a link that broke', values({ a: uuid(1), b: uuid(1) }, { a: uuid(2), b: uuid(3) })],
    ['a link that was made', values({ a: uuid(1), b: uuid(2) }, { a: uuid(1), b: uuid(1) })],
  ])('none is named for %s', (_, texts) => {
    expect(maskOf(texts)).toBeUndefined();
  });
});

describe('ids', () => {
  const total = values({ total: 40 }, { total: 45 });

  test('depend on the content alone', () => {
    const [alone] = changesOf(total);
    const others = changesOf(
      values(1, 2),
      values([{ a: 1, total: 40 }], [{ a: 1, total: 45 }]),
      total,
    );
    expect(others.map(({ id }) => id === alone!.id)).toEqual([false, true]);
  });

  test('may be shortened while they stay unique', () => {
    const changes = [{ id: 'abcd1111' }, { id: 'abcd2222' }];
    expect(changeWithId(changes, 'abcd2')).toBe(changes[1]);
    expect(() => changeWithId(changes, 'abcd')).toThrow('starts several ids: abcd1111, abcd2222');
    expect(() => changeWithId(changes, 'ffff')).toThrow('no change has the id "ffff"');
  });
});
