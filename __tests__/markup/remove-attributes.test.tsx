/** @jest-environment jsdom */
import { removeAttributes } from '../../src';
import { line } from '../support/print';
import { expectMasked, expectMaskedInReact } from '../support/markup';

test('removeAttributes removes by name or pattern, in markup alone', () => {
  const rule = removeAttributes('style', 'class', /^data-/);
  expectMasked('<p id="a" class="b" style="top: 0" data-x="1"></p>', '<p id="a"></p>', rule);
  expectMaskedInReact(<p id="a" className="b" style={{ top: 0 }} />, <p id="a" />, rule);
  expect(line({ style: 1 }, rule)).toBe('{"style": 1}');
});

test.each([
  [[['class', /^data-/]]],
  [['class', [/^data-/]]],
  [['class', /^data-/, { edition: 3 }]],
])('it takes lists and several arguments alike: %j', (given) => {
  expect(line(<p id="a" className="b" data-x="1" />, removeAttributes(...given))).toBe(
    '<p id="a" />',
  );
});

test.each([[[]], [{ edition: 3 }], [['a', 1]]])('it refuses %j', (given) => {
  expect(() => removeAttributes(given as never)).toThrow(
    'removeAttributes() needs "namesOrPatterns" to be a string or a RegExp, but got',
  );
});
