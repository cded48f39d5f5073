// The names that hold secrets, for the headers of `printWebValues()` and for `maskSecrets()`.
import { rowsOf, type Dated, type Edition } from '../../core/options/edition';
import {
  hideCookies,
  hideCredentials,
  hideSetCookie,
  hideValue,
  isPlaceholder,
  SCHEMES,
} from './hide';

export type Hide = (value: string) => string;

interface SecretName extends Dated {
  pattern: RegExp;
  hide: Hide;
}

/** A `-` stands for any way to join words, as in `api-key`, `api_key` and `apiKey`. */
const joined = (source: string): RegExp => new RegExp(source.replaceAll('-', '[-_. ]?'), 'i');

const TOKENS =
  'access|api|auth|bearer|bot|csrf|github|jwt|private|refresh|reset|secret|security|session|xsrf';

/** `minPassword` is a length, and `forgotPassword` a label or a route. */
const NO_PASSWORDS = 'change|forgot|has|hide|max|min|require|reset|show';

/** Only the end of a name counts, so `dbPassword` is a secret and `passwordHint` is none. */
const SECRET_NAMES: readonly SecretName[] = [
  {
    since: 1,
    until: 2,
    pattern: /^(?:proxy-)?authorization$/i,
    hide: (value) => hideCredentials(value, SCHEMES.standard),
  },
  { since: 1, pattern: /^cookie$/i, hide: hideCookies },
  { since: 1, pattern: /^set-cookie$/i, hide: hideSetCookie },
  {
    since: 3,
    pattern: joined('authorization(?:-header)?$'),
    hide: (value) => hideCredentials(value, SCHEMES.all),
  },
  { since: 3, pattern: joined('^set-cookies?$'), hide: hideSetCookie },
  { since: 3, pattern: joined('^(?:signed-)?cookies$'), hide: hideCookies },
  ...[
    joined(`(?<!^(?:${NO_PASSWORDS})-)password(?:-(?:\\d|confirm|confirmation))?$`),
    joined('(?:passwd|passphrase|secret)$'),
    // Not `PWD`, which is the working folder.
    /^pwd$|Pwd$|_(?:pwd|PWD)$/,
    joined('(?:api|private|secret|secret-access|signing|subscription)-key$'),
    joined(`(?:${TOKENS})-token$|^(?:id-)?token$|^jwt$`),
    // Headers and environment variables: `x-vault-token`, `NPM_TOKEN`.
    /^[xX]-.+-(?:token|Token|TOKEN)$|_TOKEN$/,
  ].map((pattern) => ({ since: 3 as const, pattern, hide: hideValue })),
];

/** How to hide the value of this name, if it is a secret. */
export function hiderOf(name: string, edition: Edition = 1): Hide | undefined {
  const hide = rowsOf(SECRET_NAMES, edition).find(({ pattern }) => pattern.test(name))?.hide;
  if (!hide || edition < 3) return hide;
  return (value) => (isPlaceholder(value) ? value : hide(value));
}
