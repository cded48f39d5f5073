// Finds what is steady in a text that differs on every run.
import { mapThree, type Three } from '../../sources/snapshot';

const DATE = String.raw`\d{1,4}[-/.]\d\d?[-/.]\d{1,4}`;
const NAME = String.raw`(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|(?:sep|sept|oct|nov|dec)(?:[eo]m?ber)?`;
const DAY = String.raw`(?:${DATE}|\d{4}|\d\d?(?:st|nd|rd|th)?|${NAME}|at)[\s,._/:T]{1,3}`;
const CLOCK = String.raw`\d\d?:\d\d(?::\d\d?)?(?:[.,]\d+)?`;
const AFTER_CLOCK = String.raw`[\s,]{0,2}(?:[ap]\.?m\b|${DATE}|(?:19|20)\d\d\b|(?:GMT)?[+-]\d\d:?\d\d(?: \([^)]{1,60}\))?)`;
/** A time of day, with the day and zone that are written around it. */
const TIME = new RegExp(String.raw`(?<![a-z\d])(?:${DAY}){0,5}${CLOCK}(?:${AFTER_CLOCK})*`, 'gi');
/** A run of letters and digits, a number with its sign and fraction, or any one character. */
const PART = /(?:(?<!\S)-(?=\d))?(?:[\p{L}\p{N}]|(?<=\d)[.,](?=\d))+|./gsu;
const ALPHANUMERIC = /[\p{L}\p{N}]/u;

type Pieces = Three<readonly string[]>;

/**
 * Whether both runs agree on something that the stored text lacks: "Paid in 12 ms", then twice
 * "Refunded in … ms", or "sk_test_…", then twice "sk_live_…".
 */
export function hasSteadyRewording(received: Three<string>): boolean {
  if (received[0] === '') return received[1] !== '' && received[2] !== '';
  const texts = withoutRunningClocks(received);
  const words = mapThree(texts, (text) => text.split(/\s+/));
  if (isMostlySteady(words, () => true)) {
    if (words[0].length !== words[1].length || differsInPlace(words)) return true;
  }

  // A random token may hold separators, so here the number of parts says nothing.
  const parts = mapThree(texts, (text): string[] => text.match(PART) ?? []);
  const isAligned =
    parts[0].length === parts[1].length && isMostlySteady(parts, (part) => ALPHANUMERIC.test(part));
  if (isAligned) return differsInPlace(parts);
  const backwards = mapThree(parts, (list) => [...list].reverse());
  return differsAtStart(parts) || differsAtStart(backwards);
}

/** The day beside a running clock is steady only for now, so it goes with the clock. */
function withoutRunningClocks(texts: Three<string>): Three<string> {
  const [first, second] = [texts[1].match(TIME) ?? [], texts[2].match(TIME) ?? []];
  return mapThree(texts, (text) => {
    let at = -1;
    return text.replace(TIME, (time) => (first[++at] === second[at] ? time : '[Time]'));
  });
}

function isMostlySteady([, first, second]: Pieces, counts: (piece: string) => boolean): boolean {
  if (first.length !== second.length) return false;
  const steady = first.filter((piece, at) => piece === second[at] && counts(piece));
  return steady.length * 2 >= first.filter(counts).length;
}

function differsInPlace([stored, first, second]: Pieces): boolean {
  return first.some((piece, at) => piece === second[at] && piece !== stored[at]);
}

function differsAtStart([stored, first, second]: Pieces): boolean {
  const end = first.findIndex((piece, at) => piece !== second[at]);
  const start = end < 0 ? first : first.slice(0, end);
  const before = new Set(stored);
  // One character agrees by chance too often.
  return start.some((piece) => piece.length > 1 && !before.has(piece));
}
