import { findAll } from '../core/rules/patterns';
import { hasEscapeCode, OUTSIDE_ESCAPE_CODE } from '../shapes/escape-codes';

const guarded = new WeakMap<RegExp, RegExp>();

/** As `findAll`, but no match starts inside an escape code: `\x1b[94mb` holds no size. */
export const findOutsideCodes: typeof findAll = (text, pattern, writerFor) => {
  const spans = findAll(text, pattern, writerFor);
  if (!spans || !hasEscapeCode(text)) return spans;
  if (!guarded.has(pattern)) {
    guarded.set(pattern, new RegExp(`${OUTSIDE_ESCAPE_CODE}(?:${pattern.source})`, pattern.flags));
  }
  return findAll(text, guarded.get(pattern)!, writerFor);
};
