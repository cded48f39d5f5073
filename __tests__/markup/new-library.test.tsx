/** @jest-environment jsdom */
// A library is one row: these rows look like nothing in the tables, and no other code knows of them.
import { maskClassNames, maskGeneratedIds, removeFrameworkAttributes } from '../../src/markup';
import * as classes from '../../src/shapes/classes/class-shapes';
import * as styles from '../../src/shapes/classes/style-shapes';
import * as marks from '../../src/shapes/framework-marks';
import * as ids from '../../src/shapes/ids/id-shapes';
import { html, line } from '../support/print';

const edition = 3;
function addRow(module, table, row) {
  const rows = module[table]();
  jest.spyOn(module, table).mockReturnValue([...rows, { since: edition, ...row }]);
}
afterEach(() => jest.restoreAllMocks());

test.each([
  ['id', {}],
  ['data-of', {}],
  ['class', { within: ['classes'] }],
  ['name', { needsAttribute: [/^name$/] }],
])('an id in %s', (attribute, row) => {
  addRow(ids, 'idShapes', { generated: /^acme\d+/, ...row });
  expect(line(html(`<p ${attribute}="acme7"></p>`), maskGeneratedIds({ edition }))).toBe(
    `<p ${attribute}="id-1" />`,
  );
});

test.each(['digest', 'ignore'] as const)('a class, under styles: %s', (mode) => {
  addRow(classes, 'classShapes', { generated: /^(?<kept>acme)[A-Z]{4}$/ });
  expect(line(html('<p class="acmeQZXW"></p>'), maskClassNames({ edition, styles: mode }))).toBe(
    '<p class="acme" />',
  );
});

test('a class with styles', () => {
  addRow(styles, 'styleShapes', { sheet: ['data-acme', /^/], generated: /^acme[A-Z]{4}$/ });
  document.head.innerHTML = '<style data-acme>.acmeQZXW{color:red}</style>';
  expect(line(html('<p class="acmeQZXW"></p>'), maskClassNames({ edition }))).toMatch(
    /^<p class="style-\w{7}" \/>$/,
  );
});

test.each([
  [{ kind: 'attribute', generated: /^acme$/ }, '<p acme></p>', '<p />'],
  [{ kind: 'class', generated: /^acme$/ }, '<p class="a acme"></p>', '<p class="a" />'],
  [{ kind: 'class', generated: /^acme$/ }, '<p class="acme"></p>', '<p />'],
  [{ kind: 'comment', generated: /^acme$/ }, '<p><!--acme--></p>', '<p />'],
  [
    { kind: 'declaration', generated: /order: \d+;/, on: [/el-popper/] },
    '<p class="el-popper" style="order: 7;"></p>',
    '<p class="el-popper" style="" />',
  ],
])('a mark: %j', (row, before, after) => {
  addRow(marks, 'markShapes', row);
  expect(line(html(before), removeFrameworkAttributes({ edition }))).toBe(after);
});

test('no pattern has a flag, which would be lost where patterns are joined', () => {
  const rows = [...ids.idShapes(), ...marks.markShapes()];
  expect(rows.filter(({ generated }) => generated.flags !== '')).toEqual([]);
});
