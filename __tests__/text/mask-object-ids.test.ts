import { maskObjectIds } from '../../src';
import { line } from '../support/print';
import { check, SAME } from '../support/text-cases';

const A = '65f1c0de8b3e4a0012ab34cd';
const B = '507f1f77bcf86cd799439011';
const ULID = '01ARZ3NDEKTSV4RRFFQ69G5FAV';

describe('maskObjectIds', () => {
  check(maskObjectIds(), [
    [A, '[ObjectId_1]'],
    [`/a/${A}/b/${B}?c=%22${A}`, '/a/[ObjectId_1]/b/[ObjectId_2]?c=%22[ObjectId_1]'],
    [`new ObjectId('${A}')`, "new ObjectId('[ObjectId_1]')"],
    ['00000001f3c2a9e4d07b5a11', '[ObjectId_1]'],
    [`order_${ULID} ${ULID.toLowerCase()} ${A}`, 'order_[ULID_1] [ULID_1] [ObjectId_1]'],
    [`${A}0123456789abcdef 861b6cc #ff00aa80 0x${A} ${A}0 ${A.slice(1)}`, SAME],
    ['650123456789012345678901 000000000000000000000000 5a5a5a5a5a5a5a5a5a5a5a5a', SAME],
    ['e3b0c44298fc1c149afbf4c8 01a2b3c4d5e6f7a8b9c0d1e2f3', SAME],
    [
      `ABCDEFGHJKMNPQRSTVWXYZ2345 ${ULID.replace('R', 'U')} ${ULID.replace('R', 'r')} ${ULID}A`,
      SAME,
    ],
  ]);

  test('finds an id wherever it stands', () => {
    for (let at = 0; at < 50; at++) {
      expect(maskObjectIds().apply(' '.repeat(at) + A)).toBe(`${' '.repeat(at)}[ObjectId_1]`);
    }
  });

  test.each(['ObjectId', 'ObjectID'])('an %s has the number of its text', (type) => {
    const id = Object.create({ _bsontype: type, toHexString: () => A });
    expect(line([B, id, `/${A}`], maskObjectIds())).toBe(
      '["[ObjectId_1]", "[ObjectId_2]", "/[ObjectId_2]"]',
    );
  });

  test('leaves other objects that have a hex form', () => {
    const value = [{ toHexString: () => '#fff' }, { _bsontype: 'UUID', toHexString: () => A }];
    expect(line(value, maskObjectIds())).toBe(line(value));
  });
});

test('a mock of an ObjectId prints as usual', () => {
  const value = [
    { _bsontype: 'ObjectId', toHexString: () => undefined },
    { _bsontype: Object.create(null), toHexString: 1 },
  ];
  expect(line(value, maskObjectIds())).toBe(line(value));
});

describe.each([1, 2, 3] as const)('a typed id stays in edition %i', (edition) =>
  check(maskObjectIds({ edition, recent: false }), [
    ['00000000000000000000000a 64b000000000000000000001 60a1234567890abcdef12345', SAME],
    ['prd_0000000000seedtrams0000000 01HZZZZZZZZZZZZZZZZZZZZZZZ 0123456789ABCDEFGHJKMNPQRS', SAME],
    [`${A} 0000000000TSV4RRFFQ69G5FAV`, '[ObjectId_1] [ULID_1]'],
  ]),
);

describe('edition 3', () => {
  const mask = maskObjectIds({ edition: 3 });
  const seconds = (time) =>
    Math.floor(time / 1000)
      .toString(16)
      .padStart(8, '0');
  const objectId = (time) => seconds(time) + A.slice(8);
  const ulid = (time) =>
    time
      .toString(32)
      .padStart(10, '0')
      .replace(/./g, (digit) => '0123456789ABCDEFGHJKMNPQRSTVWXYZ'[parseInt(digit, 32)]) +
    ULID.slice(10);
  const instance = (id) =>
    Object.create({ _bsontype: 'ObjectId', toHexString: () => id, toJSON: () => id });
  const idsAt = (time) => [objectId(time), ulid(time), instance(objectId(time))];
  const MASKED = '["[ObjectId_1]", "[ULID_1]", "[ObjectId_1]"]';
  afterEach(() => jest.useRealTimers());

  test('masks the ids of this run', () => {
    expect(line(idsAt(Date.now()), mask)).toBe(MASKED);
    expect(mask.apply(`${seconds(Date.now())}000000000000000a`)).toBe('[ObjectId_1]');
  });

  test('leaves those of a fixture', () => {
    const ids = [B, ULID, ...idsAt(Date.now() - 60_000)];
    expect(line(ids, mask)).toBe(line(ids));
  });

  test.each([0, Date.UTC(2020, 1, 2)])('masks those made under a fake clock at %i', (now) => {
    jest.useFakeTimers({ now });
    const ids = idsAt(Date.now());
    jest.advanceTimersByTime(3_600_000);
    expect(line(ids, mask)).toBe(MASKED);
    expect(mask.apply([B, '00000000000000000000000a'])).toEqual([B, '00000000000000000000000a']);
  });
});
