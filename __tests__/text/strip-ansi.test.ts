import { stripAnsi } from '../../src';
import { check } from '../support/text-cases';

describe('stripAnsi', () => {
  check(stripAnsi(), [
    ['\x1b[1;38;5;196mred\x1b[0m [31m', 'red [31m'],
    ['\x1b]8;;http://a\x07one\x1b]8;;\x07 \x1b]8;id=1;http://b\x1b\\two\x1b]8;;\x1b\\', 'one two'],
  ]);
});
