import { asciiLayout, asciiTable, asciiTree, defineView } from 'snapsmith';

class Board {
  constructor(readonly rows: string[][]) {}
}

class Folder {
  constructor(
    readonly name: string,
    readonly entries: Folder[] = [],
  ) {}
}

expect.addSnapshotSerializer(asciiLayout());
expect.addSnapshotSerializer(asciiTable());
expect.addSnapshotSerializer(
  asciiTree({
    test: (value) => value instanceof Folder,
    label: (folder) => folder.name,
    children: (folder) => folder.entries,
  }),
);
expect.addSnapshotSerializer(
  defineView({
    test: (value) => value instanceof Board,
    render: (board) => board.rows.map((row) => row.join(' ')),
  }),
);

test('a layout', () => {
  const side = { type: 'tabs', size: 30, tabs: [{ name: 'Files', active: true }, { name: 'Git' }] };
  const editor = { type: 'tabs', size: 70, tabs: [{ name: 'a.ts', focused: true }] };

  expect({ type: 'row', children: [side, editor] }).toMatchInlineSnapshot(`
    row
    | [Files*, Git]  (30%)
    | [a.ts**]  (70%)
  `);
});

test('a table', () => {
  expect([
    { item: 'Oats', price: 2.5 },
    { item: 'Honey', price: 6 },
  ]).toMatchInlineSnapshot(`
    | item  | price |
    | ----- | ----- |
    | Oats  | 2.5   |
    | Honey | 6     |
  `);
});

test('a tree', () => {
  const source = new Folder('src', [new Folder('core', [new Folder('print')]), new Folder('cli')]);

  expect(source).toMatchInlineSnapshot(`
    src
    ├── core
    │   └── print
    └── cli
  `);
});

test('a view of your own', () => {
  expect(new Board([[...'xo'], [...'.x']])).toMatchInlineSnapshot(`
    x o
    . x
  `);
});
