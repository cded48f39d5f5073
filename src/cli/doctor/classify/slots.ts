// A text that varies, as steady stretches with slots between them. In `pid 41 took 3 ms` and
// `pid 97 took 5 ms`, the slots are the two numbers.
import { ANY_TIME } from '../../../shapes/dates';
import type { Range } from '../../compare/parse/tags';
import { differingStretches, tokensOf } from '../../compare/tokens';
import type { NoiseKind } from '../masks/noise-kinds';

/** A stretch in which the versions differ. The runs come first in its lists, and the stored last. */
interface Stretch {
  ranges: Range[];
  /** The ready mask that finds it. */
  kind?: NoiseKind;
  /** It is a time with the day around it, which is steady only until tomorrow. */
  isClock?: boolean;
}

export interface Slot extends Stretch {
  texts: string[];
  /** The steady text on either side, up to the next slot. */
  before: string;
  after: string;
  /** Whether `before` starts the text, and `after` ends it. */
  isFirst: boolean;
  isLast: boolean;
}

/** What one mask finds in each version. */
export interface Finds {
  kind: NoiseKind;
  ranges: readonly (readonly Range[])[];
}

const TIME = new RegExp(ANY_TIME, 'gi');
const NUMBER = /^-?\d+(?:[.,]\d+)*$/;
const RANDOM_TOKEN = /^[\w+/=.:%~-]+$/;
export const MIN_ID_LENGTH = 6;

const isWord = (token: string): boolean => /^-?[\p{L}\p{N}]/u.test(token);
const textsAt = (texts: readonly string[], ranges: readonly Range[]): string[] =>
  ranges.map(({ start, end }, at) => texts[at]!.slice(start, end));

export const variesBetweenRuns = (texts: readonly string[]): boolean =>
  texts.slice(1, -1).some((text) => text !== texts[0]);

/** `41` is a number, `k3x9q2` a token, and `Ada` or `Bo Li` a phrase. */
export function sortOf(texts: readonly string[]): 'number' | 'token' | 'phrase' {
  if (texts.every((text) => NUMBER.test(text))) return 'number';
  if (!texts.every((text) => RANDOM_TOKEN.test(text))) return 'phrase';
  const areEven = texts.every(
    ({ length }) => length >= MIN_ID_LENGTH && length === texts[0]!.length,
  );
  const isName = (text: string): boolean =>
    /^\p{Lu}?\p{Ll}+$/u.test(text) && !(areEven && /^[a-z]/.test(text));
  return texts.every(isName) ? 'phrase' : 'token';
}

/** The slots of the texts, from left to right. What a mask finds is one slot, whatever it holds. */
export function slotsOf(texts: readonly string[], finds: readonly Finds[]): Slot[] {
  const stretches: Stretch[] = [];
  let read = texts.map(() => 0);
  for (const known of [...knownStretches(texts, finds), undefined]) {
    if (known?.ranges.some(({ start }, at) => start < read[at]!)) continue;
    const upTo = texts.map(({ length }, at) => ({
      start: read[at]!,
      end: known?.ranges[at]!.start ?? length,
    }));
    for (const ranges of joined(texts, differencesIn(texts, upTo))) {
      stretches.push({ ranges: withoutAffixes(texts, ranges) });
    }
    if (known) stretches.push(known);
    read = known?.ranges.map(({ end }) => end) ?? read;
  }
  const inFirst = (at: number): Range | undefined => stretches[at]?.ranges[0];
  return stretches.map((stretch, at) => ({
    ...stretch,
    texts: textsAt(texts, stretch.ranges),
    before: texts[0]!.slice(inFirst(at - 1)?.end, inFirst(at)!.start),
    after: texts[0]!.slice(inFirst(at)!.end, inFirst(at + 1)?.start),
    isFirst: at === 0,
    isLast: at === stretches.length - 1,
  }));
}

/** What masks and clocks find equally often in each version, where it differs. */
function knownStretches(texts: readonly string[], finds: readonly Finds[]): Stretch[] {
  const differing = (found: Finds['ranges']): Range[][] => {
    const [first = []] = found;
    if (found.some(({ length }) => length !== first.length)) return [];
    const all = first.map((_, nth) => found.map((own) => own[nth]!));
    return all.filter((ranges) => new Set(textsAt(texts, ranges)).size > 1);
  };
  const masked = finds.flatMap(({ kind, ranges: found }) =>
    differing(found)
      .filter((ranges) => kind.isSureOf?.(textsAt(texts, ranges).slice(0, -1)) ?? true)
      .map((ranges) => ({ kind, ranges })),
  );
  const times = texts.map((text) =>
    Array.from(/\d:\d\d/.test(text) ? text.matchAll(TIME) : [], ({ 0: time, index }) => ({
      start: index,
      end: index + time.length,
    })),
  );
  const clocks = differing(times).filter((ranges) => variesBetweenRuns(textsAt(texts, ranges)));
  if (clocks.length === 0) return masked.sort(byStart);

  // The runs agree on the day beside a time, but tomorrow's won't. A whole timestamp has its day,
  // so the number before it is none.
  const unmasked = texts[0]!.split('');
  for (const { kind, ranges } of masked.filter((one) =>
    variesBetweenRuns(textsAt(texts, one.ranges)),
  )) {
    unmasked.fill(kind.isDistinct ? '\0' : ' ', ranges[0]!.start, ranges[0]!.end);
  }
  const hasOpenDay = ([own]: Range[]): boolean => {
    const rest = unmasked.slice(own!.start, own!.end).join('');
    return /\d/.test(rest) && !rest.includes('\0');
  };
  return [
    ...clocks.filter(hasOpenDay).map((ranges) => ({ ranges, isClock: true })),
    ...masked,
  ].sort(byStart);
}

const byStart = (a: Stretch, b: Stretch): number => a.ranges[0]!.start - b.ranges[0]!.start;

/** The tokens that differ within one range of each text. Equally many lines go by position. */
function differencesIn(texts: readonly string[], ranges: readonly Range[]): Range[][] {
  const parts = textsAt(texts, ranges);
  const split = parts.map((part) => part.split(/(?<=\n)/));
  const lines = split.every(({ length }) => length === split[0]!.length)
    ? split
    : parts.map((part) => [part]);
  const starts = ranges.map(({ start }) => start);
  return lines[0]!.flatMap((first, nth) => {
    const versions = lines.map((own) => own[nth]!);
    const isSteady = versions.every((line) => line === first);
    const found = (isSteady ? [] : differingStretches(versions.map(tokensOf), isInStep)).map(
      (own) =>
        own.map(({ start, end }, at) => ({ start: starts[at]! + start, end: starts[at]! + end })),
    );
    versions.forEach(({ length }, at) => (starts[at]! += length));
    return found;
  });
}

/** `1 2 3` and `2 3 4` are three numbers that vary, though a diff would see a shift. */
function isInStep(first: readonly string[], other: readonly string[]): boolean {
  return (
    first.length === other.length &&
    first.every((token, at) => token === other[at] || (isWord(token) && isWord(other[at]!)))
  );
}

/** Makes one stretch of the parts of `a1-b2`, and of the words of `Bo Li`. */
function joined(texts: readonly string[], stretches: readonly Range[][]): Range[][] {
  const result: Range[][] = [];
  for (const ranges of stretches) {
    const last = result.at(-1);
    if (
      last &&
      areOne(
        textsAt(texts, last),
        texts[0]!.slice(last[0]!.end, ranges[0]!.start),
        textsAt(texts, ranges),
      )
    ) {
      last.forEach((range, at) => (range.end = ranges[at]!.end));
    } else result.push(ranges);
  }
  return result;
}

function areOne(left: string[], gap: string, right: string[]): boolean {
  const [a, b] = [variesBetweenRuns(left), variesBetweenRuns(right)];
  // Only the stored name may have a third word, or only the stored token a sign.
  const isTogether = a === b || (a ? right : left)[0] === '';
  const areWords = (own: string[], other: string[]): boolean =>
    sortOf(own) === 'phrase' && (sortOf(other) === 'phrase' || !/\d/.test(other.join('')));
  if (gap === ' ') return isTogether && (areWords(left, right) || areWords(right, left));
  return isTogether && /^[-_+/.:]{0,2}$/.test(gap);
}

// `10.0.7.12`, `user12` or `12px`, and `ORD8f3k2a`
const AFFIXED = [
  /^(\d+\.\d+\.)\d[\d.]*()$/,
  /^(\p{L}*)\d[\d.,]*(\p{L}*)$/u,
  /^([A-Z]{3})\w{6,}()$/,
];

/** Keeps the steady start and end of a token out of its slot. */
function withoutAffixes(texts: readonly string[], ranges: Range[]): Range[] {
  for (const form of AFFIXED) {
    const found = textsAt(texts, ranges).map((text) => form.exec(text));
    const [, prefix = '', suffix = ''] = found[0] ?? [];
    if (found.every((own) => own?.[1] === prefix && own[2] === suffix)) {
      return ranges.map(({ start, end }) => ({
        start: start + prefix.length,
        end: end - suffix.length,
      }));
    }
  }
  return ranges;
}

/** Whether the runs agree on something in a slot that the stored text lacks, or the reverse. */
export function holdsChange({ texts, kind, isClock }: Slot): boolean {
  if (!variesBetweenRuns(texts)) return true;
  if (kind || isClock) return false;
  const [runs, stored] = [texts.slice(0, -1), texts.at(-1)!];
  return hasNewWord(runs) || hasOtherWordCount(runs, stored) || hasOtherEnds(texts);
}

/** `test_a1` that is now `live_b2` and `live_c3`. A stored text that had `live` would have no slot there. */
function hasNewWord(runs: readonly string[]): boolean {
  const tokens = runs.map(tokensOf);
  return [tokens, tokens.map((own) => own.toReversed())].some(([first = [], ...others]) => {
    const end = first.findIndex((token, at) => others.some((own) => own[at] !== token));
    // One character agrees by chance too often.
    return first.slice(0, end < 0 ? undefined : end).some((token) => token.length > 1);
  });
}

/** `k3x9 expired` that is now a token alone. A name may have any number of words. */
function hasOtherWordCount(runs: readonly string[], stored: string): boolean {
  const wordsIn = (text: string): string[] => text.trim().split(/\s+/);
  const [first = [], ...others] = runs.map(wordsIn);
  if (wordsIn(stored).length === first.length) return false;
  if (others.some(({ length }) => length !== first.length)) return false;
  return first.every((word, at) => {
    const column = [word, ...others.map((words) => words[at]!)];
    return new Set(column).size === 1 || sortOf(column) !== 'phrase';
  });
}

/** How much the lengths of one sort of token differ. */
const LENGTH_LEEWAY = 2;

/** `tmp-k3x9q2` that is now such a token alone, or the reverse. */
function hasOtherEnds(texts: readonly string[]): boolean {
  const found = texts.flatMap((text) => {
    const [, start, token, end] = /^(.*?)([a-z\d]{6,})(.*)$/is.exec(text) ?? [];
    return token ? { token, ends: start! + end! } : [];
  });
  const tokens = found.map(({ token }) => token);
  const lengths = tokens.map(({ length }) => length);
  if (found.length < texts.length || sortOf(tokens) === 'phrase') return false;
  if (Math.max(...lengths) - Math.min(...lengths) > LENGTH_LEEWAY) return false;
  const all = found.map(({ ends }) => ends);
  const [received, stored] = [all[0]!, all.at(-1)!];
  if (variesBetweenRuns(all) || (stored === '') === (received === '')) return false;
  // Less may be a part of the token, which one of Base64's signs has cut off.
  const ends = stored + received;
  return (ends.length > LENGTH_LEEWAY && !/^[\d.,-]+$/.test(ends)) || /[^\w+/=.,%~-]/.test(ends);
}

/** The steady texts before, between and after the slots of a text. */
export const textsAround = (slots: readonly Slot[]): string[] => [
  slots[0]!.before,
  ...slots.map(({ after }) => after),
];
