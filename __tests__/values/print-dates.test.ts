import { printDates } from '../../src';
import { line } from '../support/print';

test('printDates', () => {
  expect(line([new Date('2024-01-01')], printDates())).toBe('[Date<2024-01-01T00:00:00.000Z>]');
});
