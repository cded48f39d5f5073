// Finds what several versions of a text have in common, token by token.

/** A steady stretch, or what each version has in its place. */
export type Piece = string | string[];

type Versions = readonly (readonly string[])[];

/**
 * A colour code, a run of letters and digits, a number with its sign and fraction, or one character.
 * A comma after four digits is taken to divide two fields, as in CSV and JSON.
 */
export const TOKEN =
  // eslint-disable-next-line no-control-regex
  /\x1b\[[\d;]*m|(?:(?<![^\s(:=])-(?=\d))?(?:[\p{L}\p{N}]|(?<=(?<![\p{L}\p{N}])\d{1,20})(?:\.|(?<!\d{4}),)(?=\d))+|./gsu;

const DEEPEST = 24;
const LONGEST_PHRASE = 200;

export const isWord = (token: string): boolean => /^-?[\p{L}\p{N}]/u.test(token);

/** No random token holds one of these by chance. */
const isLandmark = (token: string): boolean => token.length > 2 || /[^\w+/=.%~-]/.test(token);

/** Nothing where the versions differ by whole lines, or in a long stretch without a landmark. */
export function alignTexts(texts: readonly string[]): Piece[] | undefined {
  if (texts.every((text) => text === texts[0])) return [texts[0]!];
  const pieces: Piece[] = [];
  const versions = texts.map((text): string[] => text.match(TOKEN) ?? []);
  return align(versions, pieces, 0) ? pieces : undefined;
}

function align(versions: Versions, pieces: Piece[], depth: number): boolean {
  const first = versions[0]!;
  const shortest = Math.min(...versions.map(({ length }) => length));
  const agree = (at: number): boolean => versions.every((list) => list.at(at) === first.at(at));
  let [head, tail] = [0, 0];
  while (head < shortest && agree(head)) head++;
  while (head + tail < shortest && agree(-1 - tail)) tail++;
  pieces.push(first.slice(0, head).join(''));
  const middles = versions.map((list) => list.slice(head, list.length - tail));
  if (middles.some(({ length }) => length > 0) && !alignMiddle(middles, pieces, depth))
    return false;
  pieces.push(first.slice(first.length - tail).join(''));
  return true;
}

function alignMiddle(versions: Versions, pieces: Piece[], depth: number): boolean {
  const first = versions[0]!;
  const isInStep = (list: readonly string[]): boolean =>
    list.length === first.length &&
    list.every((token, at) => token === first[at] || (isWord(token) && isWord(first[at]!)));
  if (versions.every(isInStep)) {
    first.forEach((token, at) => {
      const tokens = versions.map((list) => list[at]!);
      pieces.push(tokens.every((other) => other === token) ? token : tokens);
    });
    return true;
  }
  const landmark = depth < DEEPEST ? landmarkIn(versions) : undefined;
  if (landmark === undefined) {
    const texts = versions.map((list) => list.join(''));
    pieces.push(texts);
    return !texts.some(
      (one) => one.includes('\n') || (one.length > LONGEST_PHRASE && / /.test(one)),
    );
  }
  const parts = versions.map((list) => splitAt(landmark, list));
  return parts[0]!.every((_, at) => {
    if (at > 0) pieces.push(landmark);
    return align(
      parts.map((all) => all[at]!),
      pieces,
      depth + 1,
    );
  });
}

/** A token that each version has equally often: a line end, or else the most frequent one. */
function landmarkIn(versions: Versions): string | undefined {
  const counts = versions.map((list) => {
    const own = new Map<string, number>();
    for (const token of list) own.set(token, (own.get(token) ?? 0) + 1);
    return own;
  });
  const isShared = (token: string): boolean =>
    counts.every((own) => own.get(token) === counts[0]!.get(token));
  if (counts.some((own) => own.has('\n'))) return isShared('\n') ? '\n' : undefined;
  let best: [token: string, count: number] | undefined;
  for (const entry of counts[0]!) {
    if (entry[1] > (best?.[1] ?? 0) && isLandmark(entry[0]) && isShared(entry[0])) best = entry;
  }
  return best?.[0];
}

function splitAt(landmark: string, tokens: readonly string[]): string[][] {
  const parts: string[][] = [[]];
  for (const token of tokens) {
    if (token === landmark) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts;
}
