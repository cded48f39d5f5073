import * as smith from '../../src';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
const loose = smith as Record<string, any>;

test.each([
  [
    'replaceProperty',
    [{ property: 'id', placehoder: 'x' }],
    'has no option "placehoder". Did you mean "placeholder"?',
  ],
  [
    'replaceProperty',
    [],
    'needs "property" to be a key, a list of keys or a RegExp, but got undefined.',
  ],
  [
    'replaceProperty',
    [{ property: 'id', numbered: 'yes' }],
    'needs "numbered" to be true or false, but got "yes".',
  ],
  [
    'replaceProperty',
    [{ property: 'id', when: 'x' }],
    'needs "when" to be a predicate, a RegExp or an asymmetric matcher',
  ],
  [
    'replaceProperty',
    [{ property: 'id', placeholder: 0, numbered: true }],
    'can number only a text, but the placeholder is 0.',
  ],
  [
    'removeProperty',
    [{ property: 'a' }, 'b'],
    'takes (property) or one options object, but got 2 arguments.',
  ],
  [
    'removeProperty',
    [{ property: 'a', placeholder: 'x' }],
    'has no option "placeholder". Its options are "property", "when", "edition".',
  ],
  ['maskTestIds', [{ attribute: ['a'] }], 'has no option "attribute". Did you mean "attributes"?'],
  [
    'maskTestIds',
    ['data-x'],
    'takes an options object { edition, attributes, placeholder, remove }, but got "data-x".',
  ],
  ['stripAnsi', [{ numbered: false }], 'has no option "numbered". Its options are "edition".'],
  ['printErrors', [1], 'takes an options object { edition }, but got 1.'],
  ['maskPaths', [{ root: '' }], 'needs "root" to be the path of a folder, but got "".'],
  [
    'maskClassNames',
    [{ patterns: ['x'] }],
    'needs "patterns" to be an array (each item a RegExp), but got ["x"].',
  ],
  [
    'replaceText',
    ['', 'x'],
    'needs "pattern" to be a text that is not empty or a RegExp, but got "".',
  ],
  [
    'removeAttributes',
    [],
    'needs "namesOrPatterns" to be a string or a RegExp, but got undefined.',
  ],
  [
    'unwrapElements',
    ['a + b'],
    `can't use the selector "a + b": the adjacent combinator is not supported.`,
  ],
  ['unwrapElements', [''], `can't use the selector "": it is empty.`],
  ['collapseRepeats', [{ keep: 0 }], 'needs "keep" to be a whole number from 1 up, but got 0.'],
  ['defineView', [{ test: () => true }], 'needs "render" to be a function, but got undefined.'],
  [
    'ExcludeFilter',
    ['.a', '.b'],
    'got an argument too many, ".b". Make one filter for each selector.',
  ],
  ['replaceProperty', ['id', { numbered: true }], 'got options in the place of a placeholder.'],
  ['IncludeFilter', [], 'got no selector, and would keep nothing.'],
  [
    'RoundedRedaction',
    ['.a', 1.5],
    'needs "digits" to be a whole number from 0 to 100, but got 1.5.',
  ],
  [
    'SortedRedaction',
    ['.a', (a, b) => a - b],
    'needs "by" to be a string or a function of one item',
  ],
  ['ReplacedRedaction', ['.a'], 'needs "replaced" to be the value to show instead'],
])('%s%j', (name, args, message) => {
  const create = () => (/^[A-Z]/.test(name) ? new loose[name](...args) : loose[name](...args));
  expect(create).toThrow(`snapsmith: ${name}() ${message}`);
});
