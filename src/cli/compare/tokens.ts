const REACT_ID = String.raw`:[rR][\da-zA-Z]{1,12}:|«[rR]\w+»`;
const LETTERS = String.raw`(?:${REACT_ID}|[\p{L}\p{N}\p{M}_])+`;
// Names with hyphens, numbers, versions and times are one word each.
const JOINT = String.raw`(?:-{1,2}|\.(?=\d)|(?<=\d)(?:[:+](?=\d)|,(?=\d{3}\b)))`;
const TOKEN = new RegExp(
  String.raw`\x1b\[[\d;]*m|(?:-{1,2}|#)?${LETTERS}(?:${JOINT}${LETTERS})*|[<>=!]==?|&&|\|\||\s+|[^]`,
  'gu',
);
const COUNTER = new RegExp(String.raw`${REACT_ID}|_[rR]_[\da-zA-Z]+_|\d+`, 'g');

/** A text cut into words, runs of white space and single signs. */
export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

/** A name with `#` for each of its counters. */
export function stemOf(name: string): string {
  return name.replace(COUNTER, (counter) => counter.replace(/(?<=^\D[rR]_?)[\da-zA-Z]+|^\d+/, '#'));
}

/** Whether a class is numbered in the order of its use, as by JSS and the serializers for CSS-in-JS. */
export function isCountedClass(name: string): boolean {
  return /^(c|jss|emotion-|css-|[a-z]*[A-Z]\w*-\w+-)\d+$/.test(name);
}

/** Whether two lists are the same but for the counters in some names, as `c1 c2` and `c2 c3` are. */
export function differInCounters(old: readonly string[], now: readonly string[]): boolean {
  const isRenumbered = (a: string, b: string): boolean => /^\D/.test(a) && stemOf(a) === stemOf(b);
  return (
    old.length === now.length &&
    old.every((name, at) => name === now[at] || isRenumbered(name, now[at]!))
  );
}
