import { normalizeWhitespace } from '../../src';
import { check } from '../support/text-cases';

describe('normalizeWhitespace', () => {
  check(normalizeWhitespace(), [['4:05\u202fPM\r\na\u00a0b\t  c', '4:05 PM\na b\t  c']]);
});
