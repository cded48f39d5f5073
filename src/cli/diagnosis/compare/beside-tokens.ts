// Steady text that has come or gone beside a random token has no counterpart, so it gets into the
// token's slot.
import { isPhrase } from '../patterns/shapes';
import type { Slot } from '../patterns/template';

const TOKEN = /^(.*?)([a-z\d]{6,})(.*)$/is;
/** How much the lengths of one sort of token differ. */
const LEEWAY = 2;

export const holdsSteadyChange = ({ texts, kind, isClock }: Slot): boolean =>
  !kind && !isClock && (hasOtherWords(texts) || hasOtherEnds(texts));

function hasOtherWords(texts: readonly string[]): boolean {
  if (!texts.some((text) => text.includes(' '))) return false;
  const runs = texts.map((text) => text.trim().split(/ +/));
  const stored = runs.pop()!;
  const { length } = runs[0]!;
  if (stored.length === length || runs.some((words) => words.length !== length)) return false;
  return runs[0]!.every((_, at) => {
    const column = runs.map((words) => words[at]!);
    return column.every((word) => word === column[0]) || !isPhrase(column);
  });
}

/** As `tmp-k3x9q2`, and then twice such a token alone. */
function hasOtherEnds(texts: readonly string[]): boolean {
  const parts = texts.map((text) => TOKEN.exec(text));
  if (parts.includes(null)) return false;
  const tokens = parts.map((own) => own![2]!);
  const lengths = tokens.map(({ length }) => length);
  if (Math.max(...lengths) - Math.min(...lengths) > LEEWAY || isPhrase(tokens)) return false;
  const runs = parts.map((own) => own![1]! + own![3]!);
  const stored = runs.pop()!;
  if (runs.some((ends) => ends !== runs[0]) || (stored === '') === (runs[0] === '')) return false;
  // Less may be a part of the token, which one of Base64's signs has cut off.
  const ends = stored + runs[0]!;
  return (ends.length > LEEWAY && !/^[\d.,-]+$/.test(ends)) || /[^\w+/=.,%~-]/.test(ends);
}
