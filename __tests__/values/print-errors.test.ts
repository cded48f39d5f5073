import { maskUuids, printErrors, removeProperty } from '../../src';
import { line, print, UUID_A } from '../support/print';

describe('printErrors', () => {
  test('shows properties, members and causes, masked and without a stack', () => {
    const cause = Object.assign(new TypeError(`no ${UUID_A}`), { code: 'E_NO', token: 1 });
    const error = new AggregateError([new Error('one')], 'many', { cause });
    expect(print(error, [printErrors(), maskUuids(), removeProperty('token')]))
      .toBe(`AggregateError {
  "message": "many",
  "errors": [
    Error {
      "message": "one",
    },
  ],
  "cause": TypeError {
    "message": "no [UUID_1]",
    "code": "E_NO",
  },
}`);
  });

  test('takes a DOMException for an Error, whatever its realm', () => {
    const error = new DOMException(`no ${UUID_A}`, 'AbortError');
    expect(line(error, printErrors(), maskUuids())).toBe('AbortError {"message": "no [UUID_1]"}');
    expect((maskUuids().apply(error) as Error).message).toBe('no [UUID_1]');
  });

  test('survives an Error that is its own cause', () => {
    const error = new Error('loop');
    error.cause = error;
    expect(line(error, printErrors())).toBe('Error {"message": "loop", "cause": [Circular]}');
  });
});
