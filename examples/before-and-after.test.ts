import { removeProperty, stable } from 'snapsmith';

const response = {
  id: '3f2b8c1e-9d4a-4c6b-8e7f-1a2b3c4d5e6f',
  name: 'Ada',
  createdAt: new Date('2031-03-01T09:12:44.120Z'),
  password: '$2b$10$N9qo8uLOickgx2ZMRZoMye',
  self: '/users/3f2b8c1e-9d4a-4c6b-8e7f-1a2b3c4d5e6f',
};

test('a user', () => {
  expect(response).toMatchSnapshot('before');

  expect.addSnapshotSerializer(stable({ edition: 2 }));
  expect.addSnapshotSerializer(removeProperty('password'));
  expect(response).toMatchSnapshot('after');
});
