import { combine, normalizeWhitespace, stripAnsi } from '../../src';
import { check, SAME } from '../support/text-cases';

describe('normalizeWhitespace', () => {
  check(normalizeWhitespace(), [
    ['4:05\u202fPM\r\na\u00a0b\t  c', '4:05 PM\na b\t  c'],
    ['a  \nb ', SAME],
  ]);
  check(normalizeWhitespace({ trailing: true }), [
    ['a \t\r\n  \n  b  c \n\nd ', 'a\n\n  b  c\n\nd'],
  ]);
  check(combine(normalizeWhitespace({ trailing: true }), stripAnsi()), [['a \x1b[0m\nb', 'a\nb']]);
});
