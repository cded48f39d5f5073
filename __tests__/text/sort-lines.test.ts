import { sortLines, combine, maskDates, maskUuids } from '../../src';
import { check, SAME } from '../support/text-cases';
import { UUID_A, UUID_B } from '../support/print';

describe('sortLines', () => {
  check(sortLines(), [
    ['b\na\nB\na\n', 'B\na\na\nb\n'],
    ['b\r\na', 'a\r\nb'],
    ['b a', SAME],
  ]);

  test('sorts by what the masks leave, and numbers in the new order', () => {
    const masks = combine(sortLines(), maskDates(), maskUuids());
    const text = `2031-03-01T09:12:44Z ${UUID_B} b\n2031-03-01T09:12:45Z ${UUID_A} a`;
    expect(masks.apply(text)).toBe('[Date] [UUID_1] a\n[Date] [UUID_2] b');
  });
});
