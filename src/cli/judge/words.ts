import { mapThree, type Three } from '../snapshot';

const CLOCK = /\d:\d\d/;
const CALENDAR =
  /\d|^\W*(?:[ap]\.?m|mon|tue|wed|thu|fri|sat|sun|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;

/**
 * Whether a text that differs on every run also has words that both runs agree on and the stored
 * text lacks: "Paid in 12 ms", then twice "Refunded in … ms".
 */
export function hasSteadyRewording(texts: Three<string>): boolean {
  const [stored, first, second] = mapThree(texts, (text) => text.split(/\s+/));
  if (first.length !== second.length) return false;
  const steady = first.map((word, at) => word === second[at]);
  if (steady.filter(Boolean).length * 2 < steady.length) return false;
  // The day beside a running clock is steady only for now.
  const hasClock = first.some((word, at) => !steady[at] && CLOCK.test(word));
  if (stored.length !== first.length) return true;
  return first.some(
    (word, at) => steady[at] && word !== stored[at] && !(hasClock && CALENDAR.test(word)),
  );
}
