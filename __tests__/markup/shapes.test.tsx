/** @jest-environment jsdom */
// Runs the examples and near misses of every row in src/shapes that is about markup.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createElement } from 'react';
import { classShapes } from '../../src/shapes/classes/class-shapes';
import { idShapes } from '../../src/shapes/ids/id-shapes';
import { markShapes } from '../../src/shapes/framework-marks';
import { styleShapes } from '../../src/shapes/classes/style-shapes';
import { maskClassNames, maskGeneratedIds, removeFrameworkAttributes } from '../../src/markup';
import { html, line, print } from '../support/print';

const editionsOf = ({ since, until = 3 }) => [1, 2, 3].filter((n) => since <= n && n <= until);
const withEditions = (rows) =>
  rows.flatMap((row) => editionsOf(row).map((edition) => ({ ...row, edition })));

describe.each(withEditions(idShapes()))('ids of $library, edition $edition', (row) => {
  const { needsLink, needsClass, needsMark, needsAttribute, within = ['ids'], edition } = row;
  const attribute =
    needsAttribute?.[1] ?? { ids: 'id', data: 'data-of', classes: 'className' }[within[0]];
  const vouchers = (id) => [
    ...(needsLink ? [{ htmlFor: id }] : []),
    ...(needsClass ? [{ className: needsClass[1] }] : []),
    ...(needsMark ? [{ [needsMark[1]]: '' }] : []),
  ];
  function masked(id, others = vouchers(id), name = attribute) {
    const children = others.map((props) => createElement('b', props));
    const printed = print(createElement('p', { [name]: id }, ...children), [
      maskGeneratedIds({ edition }),
    ]);
    return /="(.*)"/.exec(printed)![1];
  }

  test.each(Object.entries(row.examples))('%s prints %s', (id, expected) => {
    expect(masked(id)).toBe(expected);
    for (const missing of vouchers(id).keys())
      expect(masked(id, vouchers(id).toSpliced(missing, 1))).toBe(id);
    if (needsAttribute) expect(masked(id, vouchers(id), 'data-other')).toBe(id);
  });
  test.each(row.nearMisses)('%s stays', (id) => expect(masked(id)).toBe(id));
});

const classOf = (name, options) =>
  /className="(.*)"/.exec(line(<p className={name} />, maskClassNames(options)))![1];

describe.each(withEditions(classShapes()))('classes of $library, edition $edition', (row) => {
  const { edition } = row;
  test.each(Object.entries(row.examples))('%s prints %s', (name, expected) => {
    expect(classOf(name, { edition })).toBe(expected);
    expect(classOf(name, { edition, styles: 'ignore' })).toBe(expected);
  });
  test.each(row.nearMisses)('%s stays', (name) => expect(classOf(name, { edition })).toBe(name));
});

describe.each(styleShapes())('styles of $library', ({ sheet, examples, nearMisses }) => {
  const mark = `${sheet[0]}="${sheet[0] === 'id' ? '_goober' : 'css'}"`;
  function styled(name, color) {
    document.head.innerHTML = `<style ${mark}>.${name}{color:${color}}</style>`;
    return classOf(name, { edition: 2 });
  }
  afterEach(() => document.head.replaceChildren());

  test.each(examples)('%s prints as a digest', (name) => {
    expect(styled(name, 'red')).toMatch(/(?:^| )style-[\da-z]{7}$/);
    expect(styled(name, 'red').slice(-7)).toBe(styled(examples[0], 'red').slice(-7));
    expect(styled(name, 'green')).not.toBe(styled(name, 'red'));
  });
  test.each(nearMisses)('%s stays', (name) => expect(styled(name, 'red')).toBe(name));
});

describe.each(withEditions(markShapes()))('$kind marks of $library, edition $edition', (row) => {
  const { kind, edition, option, on } = row;
  const markup = (mark) =>
    ({
      attribute: `<p ${mark}></p>`,
      class: `<p class="a ${mark}"></p>`,
      comment: `<p><!--${mark}--></p>`,
      declaration: `<p class="${on?.[1]}" style="${mark}"></p>`,
    })[kind];
  const bare = { class: '<p class="a"></p>', declaration: markup('') }[kind] ?? '<p></p>';
  const masked = (mark, options = option && { [option]: true }) =>
    print(html(markup(mark)), [removeFrameworkAttributes({ edition, ...options })]);

  test.each(row.examples)('%j goes', (mark) => {
    expect(masked(mark)).toBe(print(html(bare)));
    if (option) expect(masked(mark, {})).toBe(print(html(markup(mark))));
    if (row.since > 1) expect(masked(mark, { edition: 1 })).toBe(print(html(markup(mark))));
  });
  test.each(row.nearMisses)('%j stays', (mark) => {
    expect(masked(mark)).toBe(print(html(markup(mark))));
  });
});

test('the docs name each library that has a row, but those whose rows fall short or are unproved', () => {
  const docs = readFileSync(join(__dirname, '../../docs/serializers/markup.md'), 'utf8');
  const listed = [...docs.matchAll(/^\| (?:With [\w ]+?|By sample) +\| (.*?) +\|/gm)].flatMap(
    ([, names]) => names.split(', '),
  );
  const rows = [...idShapes(), ...classShapes(), ...styleShapes(), ...markShapes()];
  const known = new Set(rows.flatMap(({ library }) => library.split(', ')));
  expect([...known].filter((name) => !listed.includes(name)).sort()).toEqual([
    'Astro',
    'CSS modules',
    'Ember',
    'Floating Vue',
    'Iconify',
    'Melt UI',
    'Taiga UI',
  ]);
});
