// The one tokenizer. A token is the smallest thing that can differ, and a word is what a reader takes
// in at once: `btn-primary` is one word of three tokens.
import { commonItems } from '../../core/diff/common-items';
import { COLOR_CODE } from '../../shapes/escape-codes';
import { BARE_USE_ID, withoutCounters } from '../../shapes/ids/use-id';
import type { Range } from './parse/tags';

const LETTER = String.raw`[\p{L}\p{N}\p{M}]`;
// A comma after four digits divides two fields, as in the CSV row `1234567,5`.
const DECIMAL_MARK = String.raw`(?<=(?<!${LETTER})\d{1,20})(?:\.|(?<!\d{4}),)(?=\d)`;
const MINUS = String.raw`(?<![^\s(:=])-(?=\d)`;
const TOKEN = new RegExp(`${COLOR_CODE}|(?:${MINUS})?(?:${LETTER}|${DECIMAL_MARK})+|[^]`, 'gu');

// What holds `a-b`, `v1.2`, `09:30` and `1,000` together
const JOINT = String.raw`(?:-{1,2}|\.(?=\d)|(?<=\d)(?:[:+](?=\d)|,(?=\d{3}\b)))`;
const NAME = `(?:(?=[:«])${BARE_USE_ID}|${LETTER}|_)+`;
const WORD = new RegExp(
  String.raw`${COLOR_CODE}|(?:-{1,2}|#)?${NAME}(?:${JOINT}${NAME})*|[<>=!]==?|&&|\|\||\s+|[^]`,
  'gu',
);

/** `id=a1-b -2.5` gives `id`, `=`, `a1`, `-`, `b`, a space and `-2.5`. */
export const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

/** `id=a1-b  >= 2` gives `id`, `=`, `a1-b`, two spaces, `>=`, a space and `2`. */
export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** Whether two lists are the same but for the counters in some names, as `c1 c2` and `c2 c3` are. */
export function differInCounters(before: readonly string[], after: readonly string[]): boolean {
  const isRenumbered = (a: string, b: string): boolean =>
    /^\D/.test(a) && withoutCounters(a) === withoutCounters(b);
  return (
    before.length === after.length &&
    before.every((name, at) => name === after[at] || isRenumbered(name, after[at]!))
  );
}

/**
 * The stretches in which some versions of a text differ, each as one range of characters for every
 * version. A version is a list of tokens or words. One that `isInStep` with the first is compared
 * with it by position.
 */
export function differingStretches(
  versions: readonly (readonly string[])[],
  isInStep: (first: readonly string[], other: readonly string[]) => boolean,
): Range[][] {
  const [first = []] = versions;
  // For each version, where it has each token of the first.
  const positions = versions.map((tokens): Map<number, number> | undefined =>
    tokens === first || isInStep(first, tokens) ? undefined : new Map(commonItems(first, tokens)),
  );
  const offsets = versions.map(offsetsOf);
  const stretches: Range[][] = [];
  let read = versions.map(() => 0);
  for (let at = 0; at <= first.length; at++) {
    const next = versions.map((tokens, nth) => {
      if (at === first.length) return tokens.length;
      return positions[nth] ? (positions[nth].get(at) ?? -1) : tokens[at] === first[at] ? at : -1;
    });
    if (next.includes(-1)) continue;
    if (next.some((index, nth) => index > read[nth]!)) {
      stretches.push(
        offsets.map((own, nth) => ({ start: own[read[nth]!]!, end: own[next[nth]!]! })),
      );
    }
    read = next.map((index) => index + 1);
  }
  return stretches;
}

function offsetsOf(tokens: readonly string[]): number[] {
  const offsets = [0];
  for (const token of tokens) offsets.push(offsets.at(-1)! + token.length);
  return offsets;
}
