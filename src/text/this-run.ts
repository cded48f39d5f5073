// Tells what a test has just made from a fixture, by its time.
import { distinct } from '../core/lists';
import { lazy } from '../core/loading/lazy';
import { builtin, nodeProcess } from '../core/loading/node';

/** Whether an instant is in a period. `unit` is its precision in ms: 1000 without a fraction. */
export type Period = (instant: number, unit: number) => boolean;

// Two clocks of one machine, such as that of a file's time, differ by some milliseconds.
const SAME_MACHINE_SLACK = 20;
// A database's clock may be off by some seconds.
const SLACK = 5000;
// Setup files and slow imports may run before this module does.
const MAX_SETUP = 15_000;
const DAY = 24 * 60 * 60 * 1000;
const MAX_FAKE_ADVANCE = 31 * DAY;

const LOADED_AT = Symbol.for('snapsmith.loadedAt');
/** By how many ms `doctor --vary` has moved `Date`. The times of files stay on the real clock. */
const CLOCK_SHIFT = Symbol.for('snapsmith.clockShift');
const shared = globalThis as { [LOADED_AT]?: number; [CLOCK_SHIFT]?: number };

// The uptime when the test file began. Each file gets a new global object, while the process may
// serve many files and, in watch mode, many runs. Copies from `jest.resetModules()` share it.
const loadedAt = (shared[LOADED_AT] ??= nodeProcess()?.uptime() ?? 0);

interface Clock {
  processStart: number;
  now(): number;
  parse(text: string): number;
}

/** Fake timers and mocks of `Date` may come before we load, so this comes from beyond their reach. */
export const realClock = lazy((): Clock => {
  const vm = builtin('node:vm');
  if (vm) {
    const { now, parse } = vm.runInNewContext('Date') as DateConstructor;
    return { now, parse, processStart: now() - nodeProcess()!.uptime() * 1000 };
  }
  const now = (): number => new File([], '').lastModified;
  return { now, parse: Date.parse, processStart: now() - new Event('').timeStamp };
});

function untilNow(uptimeAtStart: number, slack: number): Period {
  const includes: Period = (instant, unit) => {
    const { processStart, now } = realClock();
    // Most sources cut off what is finer than their unit, and some databases round it.
    return (
      instant + unit + slack > processStart + uptimeAtStart && instant - unit / 2 - slack <= now()
    );
  };
  return (instant, unit) => {
    const shift = shared[CLOCK_SHIFT];
    return includes(instant, unit) || (shift !== undefined && includes(instant - shift, unit));
  };
}

/** What `recent` means in editions 1 and 2. */
export const isOfThisProcess = untilNow(0, SAME_MACHINE_SLACK);

/** From shortly before the test file began until now, whichever worker runs it. */
export const isOfThisRun = untilNow(Math.max(0, loadedAt * 1000 - MAX_SETUP), SLACK);

/** The last two digits of each year that a timestamp of this process may show, in any zone. */
export function recentYears(): string[] {
  const { processStart, now } = realClock();
  const ends = [processStart - 3 * DAY, now() + 3 * DAY];
  const shifted = ends.map((instant) => instant + (shared[CLOCK_SHIFT] ?? 0));
  const years = [...ends, ...shifted].map((instant) => 1970 + Math.floor(instant / DAY / 365.2425));
  return distinct(years).map((year) => String(year).slice(2));
}

/** Whether a fake clock has been set to another time than now, and `instant` is near that. */
export function isOfFakeClock(instant: number): boolean {
  // A mock of the class has no `now`.
  const now = Number(Date.now?.());
  return Math.abs(instant - now) < MAX_FAKE_ADVANCE && !isOfThisRun(now, 1);
}
