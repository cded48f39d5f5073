import { lazy } from '../../core/loading/lazy';

const ONSET = '(?:[bcfgps]l|[bcdfgptw]r|[cgpstw]h|[st]hr|sch|s[cpt]r?|spl|s[kmnw]|tw|kn|[^aeiou])';
const CODA =
  '(?:[lnr]?[bcdfgkmnpstv]|[cst]h|[nrt]ch|[cx]t|ck|ght|ff|ll|mp|[fps]t|s[kps]|[hlrwxz])s?';
const SYLLABLES = `${ONSET}?[aeiouy]{1,2}(?:[^aeiouyjq]{1,3}[aeiouy]{1,2})*(?:${CODA})?`;
const ACRONYMS =
  'api|cdn|cjs|cli|css|csv|db|esm|fs|html|https?|js|json|jsx|npm|pdf|pkg|sdk|sql|src|ssr|svg|tmp|ts|tsx|url|xml';

const patterns = lazy(() => ({
  word: new RegExp(`^(?:${SYLLABLES}|${ACRONYMS})$`, 'i'),
  numeronyms: /a11y|e2e|i18n|k8s|l10n|^(?:s3|ec2|utf8|v\d+)(?=[a-z]{3})/gi,
}));

/** Whether someone may have chosen this: `output`, `es2015`, `README`, `outDir`, `testV2`. */
function isName(piece: string): boolean {
  const { word, numeronyms } = patterns();
  const letters = piece.replace(numeronyms, '').replace(/(?:(?<=[a-z]{2})V)?\d+$/, '');
  if (/\d/.test(letters)) return false;
  if (/^(?:[a-z]*|[A-Z]{1,3})$/.test(letters)) return true;
  const words = letters.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g)!;
  // Short words come about by chance, so one must be longer.
  return (
    words.every((one) => one.length > 1 && word.test(one)) && words.some((one) => one.length > 2)
  );
}

/** Whether a few letters and digits read as no name. Some random ones do, and so stay visible. */
export function looksRandom(short: string): boolean {
  return !short.split(/[-_]/).every(isName);
}
