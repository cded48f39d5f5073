/** @jest-environment jsdom */
import { homedir, tmpdir } from 'node:os';
import { day, examine, failing, html, pick, uuid } from './support';

/** Two runs agree on the bytes at 3 and 9, as they do by chance. */
const bytes = (run: number) =>
  Uint8Array.from(
    { length: 16 },
    (_, at) => 10 * at + (at % 6 === 3 && at < 15 ? Math.min(run, 1) : run),
  );
const REPLACED = "'[SNAPSHOT_PLACEHOLDER]', false)";

test.each<[string, (run: number) => unknown, string[]]>([
  ['a number', (run) => ({ a: { ms: run } }), ["replaceProperty('ms')"]],
  ['one that matched in one run', (run) => ({ ms: run % 2 }), ["replaceProperty('ms')"]],
  ['a Map value', (run) => new Map([['ms', run]]), ["replaceProperty('ms')"]],
  ['a list of any length', (run) => ({ log: Array(run).fill(0) }), ["replaceProperty('log')"]],
  [
    'a list of samples',
    (run) => ({ ms: [run + 0.1, run + 0.2] }),
    [`new ReplacedRedaction('.ms[]', ${REPLACED}`],
  ],
  ['a bare list of samples', (run) => [run, run + 10], [`new ReplacedRedaction('[]', ${REPLACED}`]],
  ['random bytes', (run) => ({ iv: bytes(run) }), ["replaceProperty('iv')"]],
  ['a Buffer', (run) => ({ salt: Buffer.from(bytes(run)) }), ["replaceProperty('salt')"]],
  [
    'noisy items in a list of any length',
    (run) => ({ tries: Array.from({ length: run + 1 }, (_, at) => ({ ok: true, ms: run + at })) }),
    ["replaceProperty('tries')"],
  ],
  ['keys of no known shape', (run) => ({ by: { [`k${run}`]: 1 } }), ["replaceProperty('by')"]],
  [
    'one item of a list',
    (run) => ({ call: ['GET', run] }),
    [`new ReplacedRedaction('.call[1]', ${REPLACED}`],
  ],
  [
    'values under random keys',
    (run) => ({ by: { [uuid(run)]: run } }),
    ['maskUuids({ edition: 3 })', `new ReplacedRedaction('.by.*', ${REPLACED}`],
  ],
  [
    'a DOM attribute',
    (run) => html(`<p nonce="${pick(run, 'k81x', 'p0lw', 'z7q2')}"></p>`),
    ["removeAttributes('nonce')"],
  ],
  ['the order of a Set', (run) => new Set(run % 2 ? 'ab' : 'ba'), ["new SortedRedaction('.')"]],
  [
    'the order of nested lists',
    (run) => ({ 'a b': [{ tags: run % 2 ? [1, 2] : [2, 1] }] }),
    [`new SortedRedaction('["a b"][].tags')`],
  ],
  [
    'two masks in one text',
    (run) => `${uuid(run)} at ${day(run + 1).toISOString()}`,
    ['maskUuids({ edition: 3 })', 'maskDates({ edition: 3, recent: false })'],
  ],
  [
    'a Windows path',
    (run) => [pick(run, 'C:\\Users\\ada\\shop\\src\\a.ts', `${process.cwd()}/src/a.ts`)],
    ['maskPaths({ edition: 3 })'],
  ],
  [
    'another home folder',
    (run) => ({
      rc: `${pick(run, '/Users/ada', homedir())}/.npmrc`,
      root: pick(run, '/srv/shop', process.cwd()),
    }),
    ['maskPaths({ edition: 3 })'],
  ],
])('noise: %s', (_, valueIn, code) => {
  expect(examine(failing(valueIn))).toMatchObject({ verdicts: ['noise'], code });
});

test.each<[string, (run: number) => unknown, string[]]>([
  ['a steady UUID', (run) => [uuid(pick(run, 1, 2))], [`[0]: "${uuid(1)}" → "${uuid(2)}"`]],
  ['a steady order', (run) => pick(run, [1, 2], [2, 1]), ['.: [1, 2] → [2, 1]']],
  ['a steady test id', (run) => ({ testID: pick(run, 'a', 'b') }), ['.testID: "a" → "b"']],
  [
    'a word beside a UUID',
    (run) => `${uuid(run)} ${pick(run, 'created', 'deleted')}`,
    ['.: "[UUID_1] created" → "[UUID_1] deleted"'],
  ],
  [
    'a word beside a duration',
    (run) => ({ log: `${pick(run, 'Paid', 'Refunded')} in ${run} ms` }),
    ['.log: "Paid in [DURATION]" → "Refunded in [DURATION]"'],
  ],
  [
    'a part of a URL with a random port',
    (run) => ({ url: `http://localhost:500${run}/${pick(run, 'v1', 'v2')}/a` }),
    ['.url: "http://localhost:5000/v1/a" → "http://localhost:5001/v2/a"'],
  ],
  [
    'the prefix of a random token',
    (run) => ({ key: pick(run, 'sk_test_a-Xb', 'sk_live_Qm3x', 'sk_live_p_0-L') }),
    ['.key: "sk_test_a-Xb" → "sk_live_Qm3x"'],
  ],
  [
    'the end of a text of any length',
    (run) => ({ log: `${'try '.repeat(run)}${pick(run, 'done', 'failed')}` }),
    ['.log: "done" → "try failed"'],
  ],
  [
    'a UUID that has become another random text',
    (run) => ({ id: pick(run, uuid(1), 'k81x', 'p0lw') }),
    [`.id: "${uuid(1)}" → "k81x"`],
  ],
  [
    'a steady property in a list of any length',
    (run) => ({ rows: Array(run + 1).fill({ ms: run, price: pick(run, 40, 45) }) }),
    ['.rows[1].price: 40 → 45'],
  ],
  [
    'an item that a list of any length has lost',
    (run) => ({ log: [...Array(2 * run + 1).fill('try'), ...pick(run, ['done'], [])] }),
    ['.log[1]: "done" → undefined'],
  ],
  [
    'a new key among random ones',
    (run) => ({ by: { [`k${run}`]: 1, ...pick(run, {}, { error: 1 }) } }),
    ['.by.error: undefined → 1'],
  ],
  [
    'a status in a line with a running clock',
    (run) => ({ log: `09:12:0${run} ${pick(run, 200, 500)} GET /` }),
    ['.log: "[TIME] 200 GET /" → "[TIME] 500 GET /"'],
  ],
  [
    'a word like a month beside a running clock',
    (run) => ({ log: `${pick(run, 'Marked', 'Declined')} 09:12:0${run}` }),
    ['.log: "Marked [TIME]" → "Declined [TIME]"'],
  ],
  ['an empty text that is now random', (run) => ({ t: pick(run, '', 'a', 'b') }), ['.t: "" → "a"']],
  [
    'another terminal colour',
    (run) => ({ t: `\x1b[${pick(run, 32, 31)}mok` }),
    ['.t: "\\u001b[32mok" → "\\u001b[31mok"'],
  ],
  [
    'a value under keys of no known shape',
    (run) => ({ by: { [`k${run}`]: { total: pick(run, 40, 45) } } }),
    ['.by.k1.total: 40 → 45'],
  ],
  [
    'the byte before random ones',
    (run) => ({ packet: Uint8Array.of(pick(run, 200, 201), ...bytes(run)) }),
    ['.packet[0]: 200 → 201'],
  ],
  [
    'a steady UUID beside a random one',
    (run) => `${uuid(run)} ${uuid(pick(run, 7, 8))}`,
    [`.: "${uuid(0)} ${uuid(7)}" → "${uuid(1)} ${uuid(8)}"`],
  ],
  [
    'an id that points elsewhere',
    (run) => ({ a: uuid(run), b: uuid(run + 10), owner: uuid(run === 0 ? 0 : run + 10) }),
    ['.owner: "[UUID_1]" → "[UUID_2]"'],
  ],
  [
    'a label that points elsewhere',
    (run) =>
      html(pick(run, '<i id=":r1:"></i><b for=":r1:"></b>', '<i id=":r2:"></i><b for=":r3:"></b>')),
    ['/b[1]/@for: "id-1" → "id-2"'],
  ],
  [
    'an item among noisy ones',
    (run) =>
      pick(run, ['a', 'c'], ['a', 'b', 'c']).map((name) => ({ name, ms: name === 'b' ? 0 : run })),
    ['[1]: undefined → {"ms": 0, "name": "b"}'],
  ],
  [
    'an item in a shuffled list',
    (run) => pick(run, ['a', 'b', 'c'], ['x', 'a', 'b'], ['b', 'x', 'a']),
    ['[0]: "c" → "x"'],
  ],
  [
    'a key',
    (run) => pick<object>(run, { a: 1 }, { b: 1 }),
    ['.b: undefined → 1', '.a: 1 → undefined'],
  ],
  ['a type', (run) => ({ ms: run === 0 ? null : run }), ['.ms: null → 1']],
  [
    'a file that moved in the project',
    (run) => [`${process.cwd()}/${pick(run, 'lib/', '')}a.ts`],
    [`[0]: "${process.cwd()}/lib/a.ts" → "${process.cwd()}/a.ts"`],
  ],
  [
    'a file that moved from the temporary folder into the project',
    (run) => [`${pick(run, tmpdir(), process.cwd())}/a.log`],
    [`[0]: "${tmpdir()}/a.log" → "${process.cwd()}/a.log"`],
  ],
  [
    'one line of a text',
    (run) => `id ${uuid(run)}\nsame\n${pick(run, 'old', 'new')}`,
    ['.: old → new'],
  ],
  [
    'a class beside a hash',
    (run) => html(`<p class="${pick(run, 'on _b_9fk2a_4', 'off _b_1xq7z_4')}"></p>`),
    ['/p[0]/@class: "on b" → "off b"'],
  ],
])('real: %s', (_, valueIn, changes) => {
  expect(examine(failing(valueIn))).toMatchObject({ verdicts: ['real'], changes });
});

describe('the suggestion', () => {
  const noisy = failing((run) => ({ user: { at: day(run + 1) } }));

  test('leaves out a mask whose work a named property does', () => {
    const snapshots = [uuid, Number].map((of) => failing((run) => ({ id: of(run) })));
    expect(examine(...snapshots).code).toEqual(["replaceProperty('id')"]);
  });

  test('names the path where the property has a real change elsewhere', () => {
    const changed = failing((run) => ({ invoice: { at: day(pick(run, 1, 2)) } }));
    expect(examine(noisy, changed)).toMatchObject({
      verdicts: ['noise', 'real'],
      code: [`new ReplacedRedaction('.user.at', ${REPLACED}`],
    });
  });

  test('keeps to one test file where the path has a real change in another', () => {
    const changed = failing((run) => [{ user: { at: day(pick(run, 1, 2)) } }], { file: 'b.js' });
    expect(examine(noisy, changed)).toMatchObject({
      verdicts: ['noise', 'real'],
      code: ['maskDates({ edition: 3, recent: false })'],
      headings: [expect.stringContaining('Add to a.test.js only')],
    });
  });

  test('is empty where everything would hide a real change', () => {
    const changed = failing((run) => ({ user: { at: day(pick(run, 1, 2)) } }));
    expect(examine(noisy, changed)).toMatchObject({ verdicts: ['would-hide', 'real'], code: [] });
  });

  test('does not sort a list whose order has changed for real', () => {
    const shuffled = failing((run) => ({ list: run % 2 ? [1, 2] : [2, 1] }));
    const changed = failing((run) => ({ list: pick(run, [1, 2], [2, 1]) }));
    expect(examine(shuffled, changed).code).toEqual([]);
  });

  test('keeps what tells the items of a reordered list apart', () => {
    const reordered = (of: (n: number) => unknown) =>
      failing((run) => ({ list: pick(run, [1, 2], [2, 1]).map((n) => ({ id: of(n), ok: true })) }));
    for (const of of [uuid, Number]) {
      const random = failing((run) => ({ id: of(run) }));
      expect(examine(random, reordered(of))).toMatchObject({
        verdicts: ['noise', 'real'],
        code: [`new ReplacedRedaction('.id', ${REPLACED}`],
      });
    }
  });

  test('keeps what tells the items of a shuffled list apart, where two have swapped a value', () => {
    const swapped = failing((run) => ({
      list: pick(
        run,
        ['a1', 'b2', 'c3', 'd4'],
        ['d4', 'a2', 'c3', 'b1'],
        ['c3', 'b1', 'd4', 'a2'],
      ).map(([id, rank]) => ({ id, rank })),
    }));
    expect(
      examine(
        failing((run) => ({ id: run })),
        swapped,
      ),
    ).toMatchObject({
      verdicts: ['noise', 'real'],
      code: [`new ReplacedRedaction('.id', ${REPLACED}`, "new SortedRedaction('.list')"],
    });
  });

  test('minds a real change in a text that it cannot read', () => {
    const [expected, actual] = [1, 2].map((n) => `Invoice\n due ${day(n).toISOString()}`);
    const changed = failing(() => ({}), { expected, actual, again: actual });
    expect(examine(noisy, changed).code).toEqual(["replaceProperty('at')"]);
  });

  test('minds a change of the links between ids', () => {
    const counter = failing((run) => ({ owner: run }), { file: 'b.js' });
    const relinked = failing((run) => ({ id: uuid(run), owner: uuid(run === 0 ? 0 : run + 10) }));
    expect(examine(counter, relinked).headings[1]).toContain('Add to b.js only');
  });
});

describe('nothing is noise on a guess', () => {
  test("another serializer's text", () => {
    const [expected, actual, again] = [0, 1, 2].map((run) => `<p id="${uuid(run)}">\nhi</p>`);
    expect(examine(failing(() => ({}), { expected, actual, again }))).toMatchObject({
      verdicts: ['unreadable'],
      code: [],
    });
  });

  test('a text in markup that is another on each run', () => {
    expect(examine(failing((run) => html(pick(run, 'Ada', 'Bo Li', 'Cy')))).verdicts).toEqual([
      'no-mask',
    ]);
  });

  test('one item of an ArrayBuffer, which no selector reaches', () => {
    const snapshot = failing((run) => ({ head: Uint8Array.of(7, 8, run).buffer }));
    expect(examine(snapshot)).toMatchObject({ verdicts: ['no-mask'], code: [] });
  });

  test('a UUID that only one run reached', () => {
    expect(examine(failing(uuid, { again: undefined })).verdicts).toEqual(['real']);
  });

  test('another layout of the same JSON', () => {
    const [expected, actual] = [4, 2].map((indent) => JSON.stringify({ a: 1 }, null, indent));
    const file = { format: 'json', matcher: 'toJsonSnapshot', again: actual } as const;
    expect(examine(failing(() => 0, { ...file, expected, actual })).verdicts).toEqual(['real']);
  });
});
