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

describe('maskUuids in edition 2', () => {
  const constant = [
    '00000000-0000-0000-0000-000000000000',
    'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF',
    '5df41881-3aed-3515-88a7-2f4a814cf09e',
    '2ed6657d-e927-568b-95e1-2665a8aea6a2',
  ];
  check(maskUuids({ edition: 2 }), [
    [constant.join(' '), SAME],
    [
      `${constant[3]} ${UUID_A} 017f22e2-79b0-7cc3-98c4-dc0c0c07398f`,
      `${constant[3]} [UUID_1] [UUID_2]`,
    ],
    // Not of the standard's variant, so that digit is no version.
    ['2ed6657d-e927-568b-15e1-2665a8aea6a2', '[UUID_1]'],
  ]);
  check(maskUuids(), [[constant.join(' '), '[UUID_1] [UUID_2] [UUID_3] [UUID_4]']]);
});

describe('UUIDs as bytes', () => {
  const bytesOf = (uuid) => Buffer.from(uuid.replaceAll('-', ''), 'hex');
  const binary = (uuid, sub_type = 4) => ({ _bsontype: 'Binary', sub_type, buffer: bytesOf(uuid) });

  test('share their numbers with those in text, in edition 2', () => {
    const value = [UUID_B, binary(UUID_A), binary(UUID_B)];
    expect(line(value, maskUuids({ edition: 2 }))).toBe('["[UUID_1]", "[UUID_2]", "[UUID_1]"]');
    expect(line(binary(UUID_A), maskUuids())).toBe(line(binary(UUID_A)));
  });

  test('other bytes and a constant UUID stay', () => {
    const value = [binary(UUID_A, 0), bytesOf(UUID_A), binary('0'.repeat(32))];
    expect(line(value, maskUuids({ edition: 2 }))).toBe(line(value));
  });
});

describe('edition 3', () => {
  const mask = maskUuids({ edition: 3 });

  test.each([
    '00000001-0000-0000-0000-000000000000',
    'aaaaaaaa-aaaa-4aaa-8aaa-aaaaaaaaaaaa',
    '00000000-0000-4000-8000-000000000001',
    '00000000-0000-7000-8000-000000000001',
    '11111111-1111-1111-8111-111111111111',
    '11111111-2222-4333-8444-555555555555',
    '12345678-1234-1234-1234-123456789012',
    'A1B2C3D4-E5F6-7890-ABCD-EF1234567890',
    'deadbeef-dead-beef-dead-beefdeadbeef',
    '550e8400-e29b-41d4-a716-446655440001',
    'a1b2c3d4-e5f6-4a7b-8c9d-0e1f2a3b4c5d',
    'deadbeef-dead-4eef-8ead-beefdeadbeef',
  ])('leaves %s, which edition 2 masks', (uuid) => {
    expect(mask.apply(uuid)).toBe(uuid);
    expect(maskUuids({ edition: 2 }).apply(uuid)).toBe('[UUID_1]');
  });

  test.each([
    ['version 4', UUID_A],
    ['version 7 under a fake clock at 0', '00000000-0000-7c6b-8e7f-1a9b3c4d5e6f'],
    ['version 1 without a node', '3f2b8c1e-9d4a-11f0-8e7f-000000000000'],
    ["SQL Server's, which has no version", '3f2b8c1e-9d4a-f011-2e7f-1a9b3c4d5e6f'],
  ])('masks %s', (_, uuid) => expect(mask.apply(uuid)).toBe('[UUID_1]'));
});
