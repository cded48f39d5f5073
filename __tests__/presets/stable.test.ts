import { stable } from '../../src';
import { UUID_A } from '../support/print';

test('stable finds noise between colour codes', () => {
  expect(stable().apply(`\x1b[2m${process.cwd()}/a\x1b[22m \x1b[1m${UUID_A}`)).toBe(
    '<root>/a [UUID_1]',
  );
});
