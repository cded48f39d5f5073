import fc from 'fast-check';
import { parse } from 'yaml';
import { undoResaving } from '../../src/files/stored-text';
import { formatYaml } from '../../src/formats/yaml';

test('writes the keys in their order', () => {
  expect(formatYaml({ id: 1, name: 'Alice', createdAt: '[Date_1]' }, 2)).toBe(
    'id: 1\nname: Alice\ncreatedAt: "[Date_1]"\n',
  );
});

test('uses no anchors, folds no lines and indents as told', () => {
  const shared = { text: 'word '.repeat(40).trim() };
  expect(formatYaml({ a: shared, b: shared }, 4)).toBe(
    `a:\n    text: ${shared.text}\nb:\n    text: ${shared.text}\n`,
  );
});

test('tags what JSON tags', () => {
  expect(formatYaml([7n, 7], 2)).toBe('- $type: bigint\n  value: "7"\n- 7\n');
});

test('blank lines that end the last string are no mere final newline', () => {
  const [two, three] = ['a\n\n', 'a\n\n\n'].map((text) => formatYaml({ text }, 2));
  expect(undoResaving(two!, three!, false)).not.toBe(three);
});

test('takes the deepest value allowed', () => {
  expect(formatYaml(JSON.parse(`${'['.repeat(500)}1${']'.repeat(500)}`), 2)).toBe(
    `${'- '.repeat(500)}1\n`,
  );
});

test('any text reads back as itself from the stored bytes', () => {
  const pieces = [
    ...'a1 \n\r\t#:-|>"\'&*!%@`[{,?\\\0\x85\xa0\u2028\ufeff\ud800用',
    '---',
    '...',
    'null',
  ];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 });
  const value = fc.oneof(
    text,
    fc.array(text),
    fc.dictionary(text, text, { noNullPrototype: true }),
  );
  fc.assert(
    fc.property(value, fc.integer({ min: 1, max: 10 }), (data, indent) => {
      expect(parse(Buffer.from(formatYaml(data, indent)).toString())).toEqual(data);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
