import {
  ExcludeFilter,
  IncludeFilter,
  NullFilter,
  replaceProperty,
  UndefinedFilter,
} from '../../src';
import { line } from '../support/print';

const user = {
  id: 1,
  profile: { name: 'Ada', uid: 2, at: new Date(0) },
  roles: [{ uid: 3 }, { n: 4 }],
};

test.each([
  [
    new UndefinedFilter(),
    { a: undefined, b: [undefined, { c: undefined, d: null }] },
    { b: [undefined, { d: null }] },
  ],
  [
    new NullFilter(),
    { a: null, b: [null, { c: null, d: undefined }] },
    { b: [null, { d: undefined }] },
  ],
  [new ExcludeFilter('.roles[0]'), { roles: [1, 2] }, { roles: [2] }],
  [new ExcludeFilter('.hash'), [{ id: 1, hash: 2 }], [{ id: 1 }]],
  [new IncludeFilter('.id', '.profile.name'), user, { id: 1, profile: { name: 'Ada' } }],
  [new IncludeFilter('.profile'), user, { profile: user.profile }],
  [new IncludeFilter('.**.uid'), user, { profile: { uid: 2 }, roles: [{ uid: 3 }] }],
  [new IncludeFilter('.id'), [user, user], [{ id: 1 }, { id: 1 }]],
  [new IncludeFilter('.profile.absent', '.id.deeper'), user, {}],
  [new IncludeFilter('.'), user, user],
  [new IncludeFilter('.a.b'), { a: { toJSON: () => ({ b: 1, c: 2 }) } }, { a: { b: 1 } }],
])('case %#, applied and as a serializer', (filter, value, expected) => {
  expect(filter.apply(value)).toStrictEqual(expected);
  expect(line(value, filter)).toBe(line(expected));
});

test('a placeholder does not bring back what a filter drops', () => {
  expect(line({ id: 1, name: 'Ada' }, replaceProperty('id'), new IncludeFilter('.name'))).toBe(
    '{"name": "Ada"}',
  );
});
