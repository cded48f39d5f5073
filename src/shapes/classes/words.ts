// Tells what a tool has drawn at random from what a person has written.

const WORD = /[A-Z]?[a-z]+/g;
const WORDS_THEN_NUMBER =
  /^(?:[A-Z]?[a-z]{2,}(?:[A-Z][a-z]+)*|[a-z])(?:[-_]+[A-Za-z][a-z]*)*(?:\d{1,2}|[-_]+\d{1,3})?$/;
const MEASURE = /^\d+(?:px|v[hw]|r?em|cols?|rows?|pct|fr|xl|[dxkp]|(?:x|by|of)\d+)$/;
const UNLIKE_LANGUAGE = /q[^ul]|j[^aeiosu]|[jqxz].*[jqx]/i;

/** Whether a person could have written this. In doubt, yes: the class then stays as it is. */
export function readsAsWords(text: string): boolean {
  if (MEASURE.test(text)) return true;
  if (!WORDS_THEN_NUMBER.test(text)) return false;
  return text
    .match(WORD)!
    .every((word) => word.length <= 4 || (/[aeiouy]/i.test(word) && !UNLIKE_LANGUAGE.test(word)));
}

const NAME = /^[A-Za-z][a-z]*(?:[A-Z][a-z]{2,}|[-_]+[a-z]+)*(?:[A-Z][a-z]|[A-Z]{2}|-?\d{1,2})?$/;
const SYLLABLES =
  /^(?:btn|img|txt|msg|svg|css|html|xlsx?|pdf|ctrl|lbl|tbl|dlg|chk|hdr|bg|lg|md|sm|xl|xs|js|(?:s?[cpt][lr]?|[bfg][lr]|dr|[cpstw]h|thr|s[klmnw]|s?qu|tw|wr|kn|[bdfghj-nrsv-z])?(?:a[iuy]?|e[aeiuy]?|i[aeo]?|o[aiouy]?|u[aei]?|y)(?:[lr][bcdfgkmnpst]|n[cdgkst]|m[bp]|s[hkpt]|[nrt]?ch|c[kt]|[fpx]t|[dgnp]?th|ght?|w[ln]|dg|gn|ff|ll|ss|[bcdfgk-nprstv-xz])?)+s?$/i;
const MAX_HASH_LENGTH = 12;

/**
 * Bolder than `readsAsWords`, for a spot where a hash is expected: only what can be pronounced is
 * left to be a person's.
 */
export function looksRandom(text: string): boolean {
  if (text.length > MAX_HASH_LENGTH || MEASURE.test(text)) return false;
  if (!NAME.test(text)) return true;
  return !(text.match(WORD) ?? []).every((word) => word.length === 1 || SYLLABLES.test(word));
}
