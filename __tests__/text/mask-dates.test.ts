import { maskDates } from '../../src';
import { line } from '../support/print';
import { check, SAME } from '../support/text-cases';

describe('maskDates', () => {
  check(maskDates(), [
    ['at 2031-03-01T09:12:44.120Z.', 'at [Date].'],
    ['2031-03-01T09:12+05:30 2031-03-01T09:12:44 20310301T091244Z', '[Date] [Date] [Date]'],
    ['Expires=Sat, 01 Mar 2031 09:12:44 GMT;', 'Expires=[Date];'],
    ['Saturday, 01-Mar-31 09:12:44 GMT', '[Date]'],
    ['Sat Mar  1 09:12:44 2031', '[Date]'],
    ['2031-03-01T09:12:44,42', '[Date],42'],
    ['2031-03-01', SAME],
    ['2031-02-30T09:12:44Z', SAME],
    ['2031-13-01T09:12:44Z', SAME],
    ['2031-03-01T09:12:75Z', SAME],
  ]);

  test('a Date prints as text, and an invalid one stays', () => {
    expect(line([new Date(), new Date(NaN)], maskDates())).toBe('["[Date]", Date { NaN }]');
  });

  test('numbers equal instants alike on request', () => {
    const value = [new Date(1000), new Date(2000), '1970-01-01T01:00:01+01:00'];
    expect(maskDates({ numbered: true }).apply(value)).toEqual([
      '[Date_1]',
      '[Date_2]',
      '[Date_1]',
    ]);
  });
});
