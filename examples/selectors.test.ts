import {
  ExcludeFilter,
  IncludeFilter,
  isDate,
  NullFilter,
  ReplacedRedaction,
  RoundedRedaction,
  SortedRedaction,
  UndefinedFilter,
  ValueRedaction,
} from 'snapsmith';

test('filters and redactions as serializers', () => {
  const account = {
    balance: 0.1 + 0.2,
    closedAt: null,
    nickname: undefined,
    openedAt: new Date(),
    passwordHash: String(Math.random()),
    sessions: [{ token: String(Math.random()) }],
    tags: ['retail', 'new'],
  };
  type Account = typeof account;

  expect.addSnapshotSerializer(new UndefinedFilter());
  expect.addSnapshotSerializer(new NullFilter());
  expect.addSnapshotSerializer(new ExcludeFilter<Account>('.passwordHash'));
  expect.addSnapshotSerializer(new ValueRedaction(isDate, '[Date]', false));
  expect.addSnapshotSerializer(new ReplacedRedaction<Account>('.sessions[].token', '[TOKEN]'));
  expect.addSnapshotSerializer(new SortedRedaction<Account>('.tags'));
  expect.addSnapshotSerializer(new RoundedRedaction<Account>('.balance', 2));

  expect(account).toMatchInlineSnapshot(`
    {
      "balance": 0.3,
      "openedAt": "[Date]",
      "sessions": [
        {
          "token": "[TOKEN_1]",
        },
      ],
      "tags": [
        "new",
        "retail",
      ],
    }
  `);
});

test('a filter on its own', () => {
  const users = [{ id: 1, profile: { name: 'Ada', visits: 31 } }];

  expect(new IncludeFilter('.profile.name').apply(users)).toEqual([{ profile: { name: 'Ada' } }]);
});
