/** @jest-environment jsdom */
import { createHash } from 'node:crypto';
import { day, examine, failing, html, passing, pick, uuid } from './support';

const bytes = (seed: unknown, count: number) =>
  createHash('sha512').update(String(seed)).digest().subarray(0, count);
/** As Math.random(), but the same for the same seed. */
const random = (seed: unknown) => Number(bytes(seed, 8).readBigUInt64BE() >> 12n) / 2 ** 52;
const base36 = (seed: unknown) => random(seed).toString(36).slice(2, 11);
const OTHER = { file: 'b.test.js' };

type Maker = (run: number, change?: string) => unknown;

/** The advice keeps a hundred more runs steady, and each of the changes still fails. */
function expectAdvice(make: Maker, changes: string[], code?: unknown[]) {
  const result = examine(failing((run) => make(run)));
  expect(result).toMatchObject({ verdicts: ['noise'], warnings: [], ...(code && { code }) });
  const print = result.printer();
  const stored = print(make(3));
  for (let run = 4; run < 104; run++) expect(print(make(run))).toBe(stored);
  expect(changes.filter((change) => print(make(4, change)) === stored)).toEqual([]);
}

describe('hides only what varied', () => {
  test('a duration in output', () => {
    const make: Maker = (run, change) => ({
      stdout: `wrote ${change ?? 'a'}.js\ndone in ${97 + run} ms`,
    });
    expectAdvice(make, ['b'], ['maskDurations({ edition: 3 })']);
  });

  test('a random id beside fixed ones under the same key', () => {
    const make: Maker = (run, change) => ({
      id: `${change === 'prefix' ? 'usr' : 'msg'}-${base36(run)}`,
      parts: [{ id: change === 'part' ? 'c' : 'a' }, { id: 'b' }],
      reply: { id: `msg-${base36(change === 'link' ? -1 : run)}` },
    });
    const when = String.raw`when: /^msg-[a-z\d]{6,}$/, placeholder: 'msg-[ID]', numbered: true`;
    expectAdvice(
      make,
      ['prefix', 'part', 'link'],
      [`replaceProperty({ property: 'id', ${when} })`],
    );
  });

  const field: Maker = (run, change) => {
    const [id, other] = [run, -run - 1].map((seed) => `field-${base36(seed)}`);
    return (
      `<label for="${change === 'link' ? other : id}">Mail</label>` +
      `<input id="${id}" aria-describedby="${id}-hint"><p id="${id}-${change === 'end' ? 'note' : 'hint'}"></p>` +
      `<b id="${change === 'fixed' ? 'field-name' : 'field-mail'}"></b>`
    );
  };
  const ids = expect.stringMatching(/^maskGeneratedIds\({ edition: 3, patterns: \[\/\^field-/);

  test('a random id in a label and its input', () => {
    expectAdvice((...args) => html(field(...args) as string), ['link', 'end', 'fixed'], [ids]);
  });

  test('the same in an HTML string', () => {
    expectAdvice(field, ['link', 'end', 'fixed'], ['htmlStrings({ edition: 3 })', ids]);
  });

  test.each<[string, (run: number) => unknown]>([
    ['a fraction in base 36', (run) => random(run).toString(36).slice(2)],
    ['a fraction in base 16', (run) => random(run).toString(16).slice(2)],
    ['eight hex digits', (run) => bytes(run, 4).toString('hex')],
    ['base64', (run) => bytes(run, 16).toString('base64')],
    ['base64url', (run) => bytes(run, 16).toString('base64url')],
    ['upper case', (run) => base36(run).toUpperCase()],
    ['a number', (run) => Math.floor(random(run) * 5000)],
    ['a fraction', (run) => random(run) * 100],
    ['a time in milliseconds', (run) => 1_930_000_000_000 + 7 * run],
    ['a time and a token', (run) => `${1_930_000_000_000 + run}-${base36(run)}`],
    ['a name', (run) => ['Ada Byron', 'Bo Li', 'Cy Young', "Mary Ann O'Neil"][run % 4]],
  ])('%s, wherever it stands', (_, token) => {
    const word = (change?: string) => (change ? 'denied' : 'granted');
    expectAdvice(
      (run, change) => ({ url: `/access?key=${token(run)}&state=${word(change)}` }),
      ['word'],
    );
    expectAdvice(
      (run, change) => `access ${word(change)}\nkey ${token(run)} is in use\nbye`,
      ['word'],
    );
    expectAdvice(
      (run, change) => ({ body: JSON.stringify({ key: `${token(run)}`, is: word(change) }) }),
      ['word'],
    );
    expectAdvice((run, change) => new Error(`${word(change)} for ${token(run)}`), ['word']);
    expectAdvice((run, change) => html(`<p>Key ${token(run)} was ${word(change)}</p>`), ['word']);
  });

  test.each([
    ['Monday, December 30, 2030 at 11:59:58 PM', 'Tuesday, April 8, 2031 at 9:12:0# AM'],
    ['30.12.2030, 23:59:58', '8.4.2031, 09:12:0#'],
    ['[30/Dec/2030:23:59:58 +0100] GET /', '[08/Apr/2031:09:12:0# +0200] GET /'],
    ['Dec 30 23:59:58 2030 up', 'Sept 8 09:12:0# 2031 up'],
    ['2030-11-30_09:12:00', '2031-03-01_09:12:0#'],
    ['Mon Mar 3 2031 09:12:00 GMT+0000', 'Tue Apr 8 2031 09:12:0# GMT+0000'],
  ])('a running clock, with the day beside it: %s', (earlier, now) => {
    const make: Maker = (run) => ({ at: run % 3 ? now.replace('#', `${run % 10}`) : earlier });
    expectAdvice(make, []);
  });

  test.each([
    ['sk_a-Xb_9k', 'sk_Qm3x81z', 'sk_p0Lw7ty'],
    ['1.02 s', '-0.31 s', '-0.77 s'],
    ['http://localhost:5000/v1', 'http://localhost:5001/v1', 'http://localhost:5002/v1'],
  ])('a value such as %s', (...samples) => {
    expectAdvice((run, change = '') => ({ key: change + samples[run % 3] }), ['x']);
  });

  test('a ready mask and a learnt pattern in one text', () => {
    const make: Maker = (run, change) =>
      `user ${uuid(run)} has pid ${100 + run} and ${change ?? 2} jobs`;
    expectAdvice(
      make,
      ['3'],
      ['maskUuids({ edition: 3 })', String.raw`replaceText(/(?<=pid )\d+(?= and)/, '[NUMBER]')`],
    );
  });

  test('no pattern takes every number that stands alone', () => {
    expect(examine(failing((run) => html(`<td>${run}</td>`)))).toMatchObject({
      verdicts: ['no-mask'],
      code: [],
    });
  });

  test('the texts of a list, and its length', () => {
    const cookie = (seed: number, change?: string) =>
      `sid=${base36(seed)}; ${change === 'flag' ? 'Secure' : 'HttpOnly'}`;
    const make: Maker = (run, change) => ({
      cookies: [cookie(run, change)],
      ids: [base36(-run - 1), ...(change === 'length' ? [] : [base36(run + 0.5)])],
    });
    expectAdvice(make, ['flag', 'length']);
  });

  test('a notice that comes and goes', () => {
    const make: Maker = (run, change) =>
      `start\n${run % 2 ? `npm notice: try version 1${run}\n` : ''}${change ?? 'done'}`;
    expectAdvice(make, ['failed'], [expect.stringMatching(/^removeLines\(/)]);
  });

  test('dates of this run, before all dates', () => {
    const make: Maker = (run, change) => ({
      at: run === 0 ? day(1) : new Date(Date.now() - (run % 2)),
      born: day(change ? 3 : 2),
    });
    expectAdvice(make, ['born'], ['maskDates({ edition: 3 })']);
  });
});

describe('steady values in other snapshots', () => {
  const noisy = failing((run) => ({ user: { id: uuid(run) } }));
  const fixtures = (count: number) => Array.from({ length: count }, (_, at) => uuid(90 + at));

  test.each([
    ['under another key', (id: string) => ({ tenant: id })],
    ['under the same key', (id: string) => ({ id })],
    ['at the same path', (id: string) => ({ user: { id } })],
  ])('stay checked %s', (_, fixed) => {
    const result = examine(noisy, passing(fixed(uuid(90))));
    expect(result).toMatchObject({ verdicts: ['noise'], warnings: [] });
    const print = result.printer();
    expect(print({ user: { id: uuid(5) } })).toBe(print({ user: { id: uuid(6) } }));
    expect(print(fixed(uuid(90)))).not.toBe(print(fixed(uuid(91))));
  });

  test('keep the advice to one test file', () => {
    const others = fixtures(5).map((id) => passing({ user: { id } }, OTHER));
    expect(examine(noisy, ...others)).toMatchObject({
      code: ['maskUuids({ edition: 3 })'],
      headings: [expect.stringContaining('Add to a.test.js only')],
      warnings: [],
    });
  });

  test('are counted where nothing narrower works', () => {
    expect(examine(noisy, ...fixtures(5).map((id) => passing({ user: { id } })))).toMatchObject({
      verdicts: ['noise'],
      warnings: ['// This maskUuids() also masks 5 values that were steady:'],
    });
  });

  test('narrow a mask in text to its surroundings', () => {
    const timed = failing((run) => `done in ${run + 5} ms`);
    const result = examine(timed, passing('the lap took 20 s'));
    expect(result).toMatchObject({ verdicts: ['noise'], warnings: [] });
    expect(result.printer()('the lap took 20 s')).toContain('20 s');
  });

  test('keep their order', () => {
    const shuffled = failing((run) => ({ tags: run % 2 ? [1, 2] : [2, 1] }));
    expect(examine(shuffled, passing({ tags: [4, 3] })).warnings).toEqual([
      '// This SortedRedaction() also sorts 1 value that was steady:',
    ]);
  });
});

describe('a table of timings', () => {
  const table = (nameOf: (row: number) => string, valueOf: (seed: string) => number, more = {}) =>
    failing((run) => ({
      timings: {
        ...Object.fromEntries(
          Array.from({ length: 300 }, (_, row) => [nameOf(row), valueOf(`${run} ${row}`)]),
        ),
        ...more,
      },
    }));
  const wildcard = ["new ReplacedRedaction('.timings.*', '[SNAPSHOT_PLACEHOLDER]', false)"];

  test('gets one selector', () => {
    expect(examine(table(base36, random))).toMatchObject({
      verdicts: ['noise'],
      kinds: ['the entries of "timings", on every run'],
      code: wildcard,
    });
  });

  test('also where some agree by chance', () => {
    const snapshot = table(base36, (seed) => Math.floor(random(seed) * 20));
    expect(examine(snapshot)).toMatchObject({ verdicts: ['noise'], code: wildcard });
  });

  test('keeps a steady entry checked', () => {
    expect(examine(table((row) => `case${row}`, random, { total: 300 })).code).toEqual([
      String.raw`replaceProperty(/^case\d+$/)`,
    ]);
  });
});

describe('projects', () => {
  const order = (project: string, total: number, more = {}) =>
    failing((run) => ({ id: uuid(run), total: pick(run, 40, total) }), { project, ...more });

  test('a change in one is not noise between them', () => {
    expect(examine(order('a', 40), order('b', 45))).toMatchObject({
      verdicts: ['noise', 'real'],
      code: ['maskUuids({ edition: 3 })'],
    });
  });

  test('what varies in one and has changed in another is masked in the one', () => {
    const varying = failing((run) => ({ total: run }), { project: 'a' });
    expect(examine(varying, order('b', 45)).headings).toContainEqual(
      expect.stringContaining('a setup file that only the project a loads'),
    );
  });

  test('an assertion that both share gets no mask that would hide the change', () => {
    const json = (project: string, ...totals: number[]) => {
      const [expected, actual, again] = totals.map((total) => JSON.stringify({ total }));
      return failing(() => 0, {
        project,
        format: 'json',
        matcher: 'toJsonSnapshot',
        expected,
        actual,
        again,
      });
    };
    expect(examine(json('a', 40, 41, 42), json('b', 40, 45, 45))).toMatchObject({
      verdicts: ['would-hide', 'real'],
      code: [],
    });
  });
});

describe('a folder', () => {
  const drawn = (id, poll) =>
    `Folder {\n  a.js\n  b.json\n\n  "a.js":\n    poll('${poll}');\n  "b.json":\n    { "id": "${id}" }\n}`;
  const folder = (poll) =>
    failing(() => ({}), {
      expected: drawn(uuid(0), 'daily'),
      actual: drawn(uuid(1), poll),
      again: drawn(uuid(2), poll),
    });

  test.each([
    ['daily', 'noise'],
    ['never', 'real'],
  ])('that polls %s is %s, and gets the mask for its id', (poll, verdict) => {
    expect(examine(folder(poll))).toMatchObject({
      verdicts: [verdict],
      code: ['maskUuids({ edition: 3 })'],
    });
  });
});

test('a real change in a text that cannot be read back names the mask for its noise', () => {
  const [expected, actual, again] = [40, 45, 45].map(
    (total, run) => `Order #${uuid(run)}\n| total | ${total} |`,
  );
  const { verdicts, listed } = examine(failing(() => ({}), { expected, actual, again }));
  expect(verdicts).toEqual(['real']);
  expect(listed()).toContain('It has noise too. Add maskUuids({ edition: 3 }) first.');
});

test('a changed digest of styles is not put down to an upgrade', () => {
  const button = (run) => `<b class="style-${pick(run, 'j0fah75', '00f4h94')}">a</b>`;
  expect(examine(failing(button)).note).toMatch(/^Its styles changed\. .*'print'/);
});

test('a pattern for a duration leaves a count alone', () => {
  const log = (run) => ({ log: `built in ${[2.4, 3.1, 7.9][run]}ms`, hint: 'takes about 5s' });
  const print = examine(failing(log)).printer();
  expect(print(log(1))).toBe(print(log(2)));
  expect(print('built in 3 files')).toBe('"built in 3 files"');
});
