import { ReviewScreen } from '../../../src/cli/report/review/screen';
import { Session } from '../../../src/cli/review/session';
import { acceptedByIds, settle, stepsFor } from '../../../src/cli/review/steps';
import { displayWidth } from '../../../src/core/print/width';
import { pending } from './support';

const PLAIN = { bold: String, dim: String, red: String, green: String };
const location = { kind: 'file', file: '/a' } as const;
const record = (kind: string, total: number) => `{\n  "kind": "${kind}",\n  "total": ${total},\n}`;
const long = Array.from({ length: 60 }, (_, n) => `${n} \x1b[2J${'漢'.repeat(50)}`).join('\n');
const steps = stepsFor([
  pending(location, record('old', 40), record('new', 45), 'cart'),
  pending(location, record('old', 1), record('new', 1), `button ${'x'.repeat(100)}`),
  pending(location, undefined, long, 'fresh'),
]);

function after(keys: string) {
  const session = new Session(steps);
  for (const key of keys) session.press(key);
  return session;
}
const screenOf = (keys: string) => new ReviewScreen(after(keys), PLAIN);
const SIZE = { columns: 80, rows: 24 };

test.each([
  ['ars', ['accepted', 'rejected', 'skipped']],
  ['sA', ['skipped', 'accepted', 'accepted']],
  ['arbbA', ['accepted', 'rejected', 'accepted']],
  ['babrxdlq', ['rejected', undefined, undefined]],
  ['adbaq', ['accepted', 'accepted', undefined]],
])('the keys %s', (keys, decisions) => {
  const session = after(keys);
  expect(steps.map((step) => session.decisions.get(step))).toEqual(decisions);
  expect(session.isOver).toBe(true);
});

test('a snapshot waits for all of its changes', () => {
  expect(settle(steps, acceptedByIds(steps, [steps[1]!.id.slice(0, 4)]).decisions)).toMatchObject({
    accepted: [{ name: expect.stringContaining('button') }],
    heldBack: [{ snapshot: { name: 'cart' }, by: [steps[0]] }],
  });
});

test('the screens show the change, its snapshots and their diffs', () => {
  const text = (keys: string) => screenOf(keys).lines(SIZE).join('\n');
  expect(text('')).toMatch(/^Change 1 of 2, then 1 new snapshot\n.*"total": 40 → 45\n.*a accept/s);
  expect(text('r')).toContain('will hold back 1 snapshot');
  expect(text('d')).toContain('-   "kind": "old",\n-   "total": 40,\n+   "kind": "new",');
  expect(text('rdd')).toMatch(/Snapshot 2 of 2.*\n {4}"total": 1,/s);
  expect(text('rl')).toMatch(/› cart\n.*› button/);
});

test.each(['', 'r', 'rl', 'rdd', 'rr'])('the screen after "%s" fits the terminal', (keys) => {
  const screen = screenOf(keys);
  for (const size of [SIZE, { columns: 50, rows: 10 }, { columns: 12, rows: 3 }]) {
    const lines = screen.lines(size);
    expect(lines.length).toBeLessThanOrEqual(size.rows);
    expect(Math.max(...lines.map(displayWidth))).toBeLessThan(size.columns);
    expect(lines.join('')).not.toContain('\x1b');
  }
});

test('a long page scrolls to its last line', () => {
  const screen = screenOf('ss');
  expect(screen.lines(SIZE).join('\n')).not.toContain('+ 59 ');
  screen.scroll('end');
  expect(screen.lines(SIZE).join('\n')).toContain('+ 59 ');
});

test('A still asks about a snapshot with a warning, and shows it', () => {
  const warned = stepsFor([
    pending(location, undefined, '"fine"', 'a 1'),
    pending(location, undefined, '"Total: NaN"', 'b 1'),
    pending(location, undefined, '"good"', 'c 1'),
  ]);
  const session = new Session(warned);
  session.press('A');
  expect(new ReviewScreen(session, PLAIN).lines(SIZE).join('\n')).toMatch(/Warning.*NaN/s);
  session.press('r');
  expect(warned.map((step) => session.decisions.get(step))).toEqual([
    'accepted',
    'rejected',
    'accepted',
  ]);
  expect(session.isOver).toBe(true);
});
