import { lazy } from '../core/loading/lazy';

const ONSET = '(?:[bcfgps]l|[bcdfgptw]r|[cgpstw]h|[st]hr|sch|s[cpt]r?|spl|s[kmnw]|tw|kn|[^aeiou])';
const VOWELS = '(?:[aeiouy]|[aeo][aeiouy]|[iu][aeio])';
const CODA =
  '(?:[lnr]?[bcdfgkmnpstv]|[cst]h|[nrt]ch|[cx]t|ck|ght|ff|ll|mp|[fps]t|s[kps]|[hlrwxz])s?';
const SYLLABLES = `${ONSET}?${VOWELS}(?:[^aeiouyjq]{1,3}${VOWELS})*(?:${CODA})?`;
const ACRONYMS =
  'api|cdn|cfg|cjs|cli|css|csv|db|esm|fs|html|https?|jsx|json|js|mjs|p?npm|pdf|pkg|sdk|sql|src|ssr|svg|tmp|tsx?|url|xml';
const SHORT_WORDS = 'ai|at|by|ci|go|id|in|io|is|my|no|of|ok|on|os|to|ui|up';

const patterns = lazy(() => ({
  word: new RegExp(`^(?=...)${SYLLABLES}$`, 'i'),
  known: new RegExp(`^(?:${ACRONYMS}|${SHORT_WORDS})$`, 'i'),
  acronyms: new RegExp(ACRONYMS, 'g'),
  numeronyms: /a11y|e2e|i18n|k8s|l10n|^(?:s3|ec2|utf8|v\d+)(?=[a-z]{3})/gi,
}));

/** Whether someone may have chosen this: `output`, `es2015`, `README`, `outDir`, `24x24`. */
function isName(piece: string): boolean {
  if (/^\d+(?:x\d*|px|[dkp])$/.test(piece)) return true;
  const { word, known, acronyms, numeronyms } = patterns();
  const letters = piece.replace(numeronyms, '').replace(/(?:(?<=[a-z]{2})V)?\d+$/, '');
  if (/\d/.test(letters)) return false;
  // Names in lower case are often run together or cut short, as `tsdown` is.
  if (/^[a-z]*$/.test(letters)) return !/[^aeiouy ]{5}|q[^u ]/.test(letters.replace(acronyms, ' '));
  if (/^[A-Z]+$/.test(letters))
    return letters.length < 4 || word.test(letters) || known.test(letters);
  const words = letters.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g)!;
  return words.every((one) => known.test(one) || (/[a-z]/.test(one) && word.test(one)));
}

/** Whether this is one word in lower case that can be spoken. Random letters seldom are. */
export function isPlainWord(letters: string): boolean {
  return /^[a-z]+$/.test(letters) && patterns().word.test(letters);
}

/** Whether a few letters and digits read as no name. Some random ones do, and so stay visible. */
export function looksRandom(short: string): boolean {
  return !short.split(/[-_]/).every(isName);
}
