import { lazy } from '../core/loading/lazy';
import type { Place } from '../core/rules/place';
import { lineBefore } from './boundaries';

const SETTING =
  'time[ds]?[ _-]?outs?|delay(?:ed|s)?|interval|every|ttl|max(?:imum)?|min(?:imum)?|limit(?:ed|s)?' +
  '|threshold|budget|quota|deadline|debounced?|throttled?|backoff|period|wait(?:ing)?|sleep(?:ing)?' +
  '|retry(?:ing)?|again in|expires?|expiry|valid for|within|exceed(?:s|ed)?|than|up to|at (?:most|least)' +
  '|(?<!as )expected|requires|must be';
const FILLER =
  '(?:of|after|in|is|to|was|for|at|by|set|the|size|file|body|age|time|duration|length|exceeded|ms)';

const patterns = lazy(() => ({
  before: new RegExp(
    `(?:(?<![a-z/])(?:${SETTING})(?:[ _-]${FILLER}){0,3}|(?<!\\w)--[a-z-]+)\\\\?["']?[ :=(]{0,20}\\\\?["']?$`,
  ),
  after: /^ (?:time ?out|delay|interval|limit|max(?:imum)?|budget|quota|debounce)\b(?![:=])/i,
  // A test runner ends the line of a test with its time, whatever its name ends in.
  result: /^\s*(?:[✓✔√✕✖✗×↓❯]|PASS|FAIL)\s.*(?<! (?:of|after|in|to|for|every|within|than|a))\s\(?$/,
}));

/** `maxFileSize` gives `max file size`. */
function wordsOf(text: string): string {
  return text.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
}

/** What stands before a find on its line; at the start of a property's value, the key. */
export function contextOf(text: string, index: number, place: Place | undefined): string {
  const before = lineBefore(text, index, 160);
  const key = place?.attribute ?? place?.key;
  return typeof key === 'string' && before.length === index ? `${key}: ${before}` : before;
}

/** Whether the words around an amount say that someone chose it, as in `timeout of 5000ms`. */
export function isSetting(before: string, after: string): boolean {
  if (/^\)?(?:\r?\n|$)/.test(after) && patterns().result.test(before)) return false;
  return patterns().before.test(wordsOf(before.slice(-48))) || patterns().after.test(after);
}
