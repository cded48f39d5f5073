import { lazy } from '../core/loading/lazy';
import { builtin, nodeProcess } from '../core/loading/node';

interface Clock {
  start: number;
  now(): number;
}

/** Fake timers may be installed before we load, so the clock comes from where they don't reach. */
const realClock = lazy((): Clock => {
  const vm = builtin('node:vm');
  if (vm) {
    const now = vm.runInNewContext('Date.now') as Clock['now'];
    return { now, start: now() - nodeProcess()!.uptime() * 1000 };
  }
  const now = (): number => new File([], '').lastModified;
  return { now, start: now() - new Event('').timeStamp };
});

// Two clocks of one machine, such as that of a file's time, differ by some milliseconds.
const SLACK = 20;

/** Whether an instant lies between the start of this process and now. `unit` is its precision. */
export function isRecent(instant: number, unit = 1): boolean {
  const { start, now } = realClock();
  // Most sources cut off what is finer than their unit, and some databases round it.
  return instant + unit + SLACK > start && instant - unit / 2 - SLACK <= now();
}

/** The same for a timestamp. One without a zone may be in local time or in UTC. */
export function isRecentTimestamp(timestamp: string): boolean {
  const text = timestamp
    .replace(
      /^(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d)(?::?(?=\d))?/,
      (all, y, m, d, hour, minute) => {
        const hasSeconds = /\d/.test(timestamp[all.length] ?? '');
        return `${y}-${m}-${d}T${hour}:${minute}${hasSeconds ? ':' : ''}`;
      },
    )
    .replace(/,(?=\d)/, '.')
    .replace(/(?<=:[\d.]+[+-]\d\d)$/, ':00')
    // A zone's name that `Date.parse` doesn't know is most likely the machine's.
    .replace(/ (?!UTC|GMT)[A-Z]{3,4}\b/, '');
  const fraction = /\.(\d+)/.exec(text)?.[1] ?? '';
  const unit = /\d:\d\d:\d/.test(text) ? 1000 / 10 ** Math.min(3, fraction.length) : 60_000;
  const hasZone = /Z|UTC|GMT|[+-]\d\d:?\d\d$/.test(text);
  const readings = hasZone ? [text] : [text, text + (/^\d/.test(text) ? 'Z' : ' GMT')];
  return readings.some((reading) => isRecent(Date.parse(reading), unit));
}
