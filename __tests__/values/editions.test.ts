import * as values from '../../src/values';
import * as views from '../../src/views';
import { print } from '../support/print';

const sample = {
  rows: [{ b: 1, a: 2 }],
  at: new Date(0),
  error: new Error('no'),
  bytes: Buffer.from('hi'),
  headers: new Headers({ cookie: 'a=b' }),
  lines: 'one\ntwo',
  list: { status: 'loaded', todos: [{ text: 'a' }, { text: 'b' }] },
};

test.each([
  ['printBytes', values.printBytes],
  ['printDates', values.printDates],
  ['printErrors', values.printErrors],
  ['printRawStrings', values.printRawStrings],
  ['printWebValues', values.printWebValues],
  ['sortKeys', values.sortKeys],
  ['removeProperty', (options) => values.removeProperty({ property: 'at', ...options })],
  ['replaceProperty', (options) => values.replaceProperty({ property: 'at', ...options })],
  ['asciiTable', views.asciiTable],
  ['asciiTodo', views.asciiTodo],
] as [string, (options: { edition: 2 | 3 }) => ReturnType<typeof values.sortKeys>][])(
  '%s prints alike in editions 2 and 3, and refuses an edition that there is not',
  (name, factory) => {
    expect(print(sample, [factory({ edition: 3 })])).toBe(print(sample, [factory({ edition: 2 })]));
    expect(() => factory({ edition: 4 as never })).toThrow(`${name}() needs "edition" to be`);
  },
);
