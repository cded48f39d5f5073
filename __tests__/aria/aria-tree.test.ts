/** @jest-environment jsdom */
import { format } from 'pretty-format';
import { maskGeneratedIds, maskUuids } from '../../src';
import { ariaTree } from '../../src/aria';
import { body, lines } from './support';

const FIRST = '0b5f8a1c-3d2e-4f6a-9b7c-1e2d3c4b5a69';
const SECOND = '7c9e6679-7425-40de-944b-e07fc1f90ae7';

test('prints elements inside other values, and leaves the rest to the printer', () => {
  const [heading, list] = body('<h1>Cart</h1><ul><li>Mug</li></ul>').children;
  expect(format({ heading, list, total: 9 }, { plugins: [ariaTree()] })).toBe(
    lines(
      'Object {',
      '  "heading": - heading "Cart" [level=1],',
      '  "list": - list:',
      '    - listitem: Mug,',
      '  "total": 9,',
      '}',
    ),
  );
});

test.each([
  ['before', () => [maskUuids(), ariaTree()]],
  ['after', () => [ariaTree(), maskUuids()]],
])('a mask registered %s it applies in printed order, and the result is quoted', (_, plugins) => {
  body(`<a href="/o/${SECOND}" aria-label="Order ${FIRST}">Open</a><p>${SECOND}</p>`);
  expect(format(document.body, { plugins: plugins() })).toBe(
    lines(
      '- link "Order [UUID_1]":',
      '  - /url: /o/[UUID_2]',
      '  - text: Open',
      '- paragraph: "[UUID_2]"',
    ),
  );
});

test('generated ids are numbered in links to them, and stay in texts', () => {
  body('<a href="#_r_7_">_r_7_</a><a href="#_r_8_">B</a><a href="#_r_7_">C</a>');
  expect(format(document.body, { plugins: [ariaTree(), maskGeneratedIds()] })).toBe(
    lines(
      '- link "_r_7_":',
      '  - /url: "#id-1"',
      '- link "B":',
      '  - /url: "#id-2"',
      '- link "C":',
      '  - /url: "#id-1"',
    ),
  );
});

test('one serializer sees each change to the page', () => {
  const plugins = [ariaTree()];
  expect(format(body('<hr>'), { plugins })).toBe('- separator');
  expect(format(body('<p>a</p>'), { plugins })).toBe('- paragraph: a');
});

test('refuses an unknown option', () => {
  expect(() => (ariaTree as (options: object) => unknown)({ depth: 1 })).toThrow(
    'snapsmith: ariaTree() has no option "depth". Its options are "edition".',
  );
});
