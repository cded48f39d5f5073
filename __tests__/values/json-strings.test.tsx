import fc from 'fast-check';
import {
  combine,
  IncludeFilter,
  jsonStrings,
  maskUuids,
  printErrors,
  replaceProperty,
  SortedRedaction,
} from '../../src';
import { toPlain } from '../../src/formats/plain';
import { line, print, UUID_A } from '../support/print';

const json = (value, ...more) => line(value, jsonStrings(), ...more);
const stored = (value) => JSON.stringify(toPlain(jsonStrings().apply(value)));

test.each([
  ['{"b":1,"a":[true,null,"x"]}', 'JSON {"a": [true, null, "x"], "b": 1}'],
  [' [ 1,\r\n 2.5 ]\n', 'JSON [1, 2.5]'],
  ['{}', 'JSON {}'],
  ['{"inner":"{\\"a\\":\\r\\n1}"}', 'JSON {"inner": JSON {"a": 1}}'],
  ['[9007199254740993, 1.0]', 'JSON [Number<9007199254740993>, Number<1.0>]'],
  ['{"a":1,"a":2}', 'JSON {"a": Repeated [1, 2]}'],
  ['{"__proto__":{"a":1},"toJSON":2}', 'JSON {"__proto__": {"a": 1}, "toJSON": 2}'],
])('%j prints as %s', (text, printed) => {
  expect(json(text)).toBe(printed);
});

test.each([
  '',
  '5',
  'null',
  '"a"',
  '{a:1}',
  '[1,]',
  '[1] [2]',
  '[UUID_1]',
  '[{"_isMockFunction":true}]',
  '{"constructor":1}',
])('%j stays a string', (text) => expect(json([text])).toBe(line([text])));

test.each([
  ['{"a":1}', { a: 1 }],
  ['[]', []],
  ['[9007199254740993]', '[9007199254740992]'],
  ['[9007199254740993]', '["9007199254740993"]'],
  ['[0.10000000000000000001]', '[0.1]'],
  ['[1.0]', '["Number<1.0>"]'],
  ['[1e999]', '[2e999]'],
  ['[-0]', '[0]'],
  ['{"a":1,"a":2}', '{"a":2}'],
  ['{"a":1,"a":2}', '{"a":[1,2]}'],
  ['{"a":1,"a":2}', '{"a":2,"a":1}'],
  ['["a\\r\\nb"]', '["a\\nb"]'],
])('%s differs from %j, also in a file', (one, other) => {
  const asRunner = (value) => print(value, [jsonStrings()]).replace(/\r\n?/g, '\n');
  expect(asRunner(one)).not.toBe(asRunner(other));
  expect(stored(one)).not.toBe(stored(other));
});

test('any JSON has the content that JSON.parse gives it, whatever its layout', () => {
  const property = fc.property(fc.jsonValue(), fc.nat(4), (value, indent) => {
    const text = JSON.stringify([value], null, indent);
    fc.pre(!/\\r|"\s*[[{]/.test(text));
    expect(JSON.parse(JSON.stringify(jsonStrings().apply(text)))).toEqual(JSON.parse(text));
  });
  fc.assert(property, { seed: 23, numRuns: 200 });
});

test('key order counts in no file either', () => {
  expect(stored('{"b" :{"d":1,"c":2},"a":3}')).toBe(stored('{"a":3,"b":{"c":2,"d":1}}'));
});

test('other rules reach inside, and the mark stays', () => {
  const value = { id: UUID_A, body: JSON.stringify({ id: UUID_A, at: 5, tags: '["b","a"]' }) };
  const rules = [maskUuids(), replaceProperty('at', '[AT]'), new SortedRedaction('.body.tags')];
  expect(json(value, ...rules)).toBe(
    '{"body": JSON {"at": "[AT]", "id": "[UUID_1]", "tags": JSON ["a", "b"]}, "id": "[UUID_1]"}',
  );
  expect(toPlain(combine(jsonStrings(), new IncludeFilter('.body.at')).apply(value))).toEqual({
    body: { $type: 'JSON', value: { at: 5 } },
  });
});

test("an error's message is parsed, with or without printErrors()", () => {
  const error = new TypeError('[{"code":"too_small"}]');
  expect(json(error)).toBe('[TypeError: JSON [{"code": "too_small"}]]');
  expect(json(error, printErrors())).toBe('TypeError {"message": JSON [{"code": "too_small"}]}');
});

test('text and attributes in markup stay as they are', () => {
  const element = <pre data-state="[1]">{'{"a":1}'}</pre>;
  expect(json(element)).toBe(line(element));
});
