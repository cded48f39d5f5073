import { createElement } from 'react';
import { maskUuids } from '../../src';
import { line, UUID_A, UUID_B } from '../support/print';
import { check, SAME } from '../support/text-cases';

describe('maskUuids', () => {
  check(maskUuids(), [
    [`${UUID_A} ${UUID_B} user_${UUID_A.toUpperCase()}`, '[UUID_1] [UUID_2] user_[UUID_1]'],
    [`%2F${UUID_A} file${UUID_A}`, '%2F[UUID_1] file[UUID_1]'],
    [`${UUID_A}0 0${UUID_A}`, SAME],
    [UUID_A.replace('3', 'g'), SAME],
  ]);

  test('reaches keys, Error messages and markup', () => {
    const value = [
      new Map([[UUID_A, new RangeError(`no ${UUID_B}`)]]),
      createElement('a', { href: `/${UUID_A}` }, UUID_B),
    ];
    expect(line(value, maskUuids())).toBe(
      '[Map {"[UUID_1]" => [RangeError: no [UUID_2]]}, <a href="/[UUID_1]">[UUID_2]</a>]',
    );
  });

  test('random keys keep their insertion order', () => {
    const expected = '{"[UUID_1]": "first", "[UUID_2]": "second", "a": 1}';
    expect(line({ [UUID_A]: 'first', a: 1, [UUID_B]: 'second' }, maskUuids())).toBe(expected);
    expect(line({ [UUID_B]: 'first', a: 1, [UUID_A]: 'second' }, maskUuids())).toBe(expected);
  });
});
