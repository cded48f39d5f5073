// Finds what is steady in a text that differs on every run.
import { mapThree, type Three } from '../../sources/snapshot';

/** A run of letters and digits, a number with its sign and fraction, or any one character. */
const PART = /(?:(?<!\S)-(?=\d))?(?:[\p{L}\p{N}]|(?<=\d)(?:\.|(?<!\d{4}),)(?=\d))+|./gsu;
const ALPHANUMERIC = /[\p{L}\p{N}]/u;
const BASE64_SIGNS = ['+/', '/+', '-_', '_-'];

type Pieces = Three<readonly string[]>;

/**
 * Whether both runs agree on something that the stored text lacks: "Paid in 12 ms", then twice
 * "Refunded in … ms", or "sk_test_…", then twice "sk_live_…".
 */
export function hasSteadyRewording(texts: Three<string>): boolean {
  if (texts[0] === '') return texts[1] !== '' && texts[2] !== '';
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

function isMostlySteady([, first, second]: Pieces, counts: (piece: string) => boolean): boolean {
  if (first.length !== second.length) return false;
  const steady = first.filter((piece, at) => piece === second[at] && counts(piece));
  return steady.length * 2 >= first.filter(counts).length;
}

function differsInPlace([stored, first, second]: Pieces): boolean {
  const varies = (at: number): boolean => first[at] !== second[at];
  // Inside a random token, the runs agree on one of Base64's two signs by chance.
  const isOtherSign = (at: number): boolean =>
    BASE64_SIGNS.includes(`${stored[at]}${first[at]}`) && varies(at - 1) && varies(at + 1);
  return first.some((piece, at) => !varies(at) && piece !== stored[at] && !isOtherSign(at));
}

function differsAtStart([stored, first, second]: Pieces): boolean {
  const end = first.findIndex((piece, at) => piece !== second[at]);
  const start = end < 0 ? first : first.slice(0, end);
  const before = new Set(stored);
  // One character agrees by chance too often.
  return start.some((piece) => piece.length > 1 && !before.has(piece));
}
