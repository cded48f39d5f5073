import { day, examine, failing, pick, uuid } from './support';

describe('a change beside parts that come and go', () => {
  test('a key that is gone is real, while another key comes and goes', () => {
    const result = examine(
      failing((run) => ({
        order: pick<object>(run, { a: 1, total: 40 }, { a: 1 }, { a: 1, retry: 1 }),
      })),
    );
    expect(result.verdicts).toEqual(['real']);
    expect(result.changes).toEqual(['.order.total: 40 → undefined']);
    expect(result.code).toEqual([]);
  });

  test.each([
    ['the same key', [{ a: 1, retry: 1 }, { a: 1 }, { a: 1, retry: 1 }]],
    ['numbered keys', [{ a: 1, job17: 1 }, { a: 1 }, { a: 1, job52: 1 }]],
  ])('%s coming and going is noise', (_, orders) => {
    expect(examine(failing((run) => ({ order: orders[run] }))).verdicts).toEqual(['noise']);
  });

  test('a run with an empty list hides no change in the items of another', () => {
    const items = (price) => [[{ price: 40 }], [{ price }, { price }], []];
    expect(examine(failing((run) => ({ items: items(45)[run] }))).changes).toEqual([
      '.items[0].price: 40 → 45',
    ]);
    expect(examine(failing((run) => ({ items: items(40)[run] }))).verdicts).toEqual(['noise']);
  });

  test('a fixed id that changed in a list of varying length is not masked for another field', () => {
    const value = (run) => ({
      request: uuid(run + 10),
      items: Array(run + 1).fill({ owner: uuid(pick(run, 1, 2)) }),
    });
    const result = examine(failing(value));
    expect(result.verdicts).toEqual(['real']);
    expect(result.printer()(value(1))).toContain(uuid(2));
  });

  test('a run that gives null for an object leaves its change in doubt', () => {
    const user = (role) => (run) => ({ user: pick(run, { role: 'admin' }, { role }, null) });
    const result = examine(failing(user('guest')));
    expect(result.verdicts).toEqual(['other-type']);
    expect(result.code).toEqual([]);
    expect(examine(failing(user('admin'))).verdicts).toEqual(['noise']);
  });
});

describe('a link that points elsewhere', () => {
  const value = (run, more) => {
    const [ada, bob] = [uuid(run), uuid(run + 10)];
    return { ...(run > 0 && more), users: [ada, bob], winner: run === 0 ? ada : bob };
  };

  test('is listed beside an added key', () => {
    expect(examine(failing((run) => value(run, { note: 'new' }))).changes).toEqual([
      '.note: undefined → "new"',
      '.winner: "[UUID_1]" → "[UUID_2]"',
    ]);
  });

  test('is not made up where an added id shifts the numbers', () => {
    const shifted = (run) => ({ ...(run > 0 && { added: uuid(run + 20) }), id: uuid(run) });
    expect(examine(failing(shifted)).changes).toEqual([expect.stringMatching(/^\.added: /)]);
  });
});

test("a system folder is not taken for another machine's project", () => {
  const config = (stored) => (run) => ({ file: `${pick(run, stored, process.cwd())}/config.json` });
  expect(examine(failing(config('/etc/shop'))).verdicts).toEqual(['real']);
  expect(examine(failing(config('/Users/ada/shop'))).verdicts).toEqual(['noise']);
});

test.each([
  ['alone', () => 1],
  ['beside noise', day],
])('a credential that changed %s is a real change, and is not repeated', (_, at) => {
  const token = (run) => `ghp_${pick(run, 'a1', 'b2').repeat(15)}`;
  const result = examine(failing((run) => ({ at: at(run), token: token(run) })));
  expect(result.verdicts).toEqual(['real']);
  expect(result.changes).toEqual([
    expect.stringMatching(/^\.token: "\[CREDENTIAL_\w+\]" → "\[CREDENTIAL_\w+\]"$/),
  ]);
  expect(result.listed().join()).not.toContain('ghp_');
});

test('no mask is named for a real change, such as a date that lost its `* 1000`', () => {
  const result = examine(failing((run) => ({ at: new Date(1_700_000_000 * pick(run, 1000, 1)) })));
  expect(result.listed()).toEqual(['"at": 2023-11-14T22:13:20.000Z → 1970-01-20T16:13:20.000Z']);
  expect(result.code).toEqual([]);
});
