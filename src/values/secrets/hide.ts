// Takes the secret out of a value, and leaves what a test should still check.

export const SECRET = '[SECRET]';

/** Nothing, or the mark of a token that was never set, is a bug to be seen and no secret. */
export function hideValue(value: string): string {
  return ['', '""', 'undefined', 'null'].includes(value.trim()) ? value : SECRET;
}

const STANDARD = 'Basic|Bearer|Digest|DPoP|Negotiate|NTLM|OAuth|Token|AWS4-HMAC-SHA256';
const OTHERS = 'Api-?Key|AWS|Bot|Hawk|HOBA|JWT|Key|MAC|Mutual|SharedKey|Signature|SSWS|vapid';

/** The first word of an `authorization` header. */
export const SCHEMES = {
  standard: new RegExp(`^(?:${STANDARD})(?: +|$)`, 'i'),
  all: new RegExp(`^(?:${STANDARD}|${OTHERS})(?: +|$)`, 'i'),
};

const PLACEHOLDERS = [
  /^\[object \w+\]$|^NaN$/,
  // The work of a redactor, which a test may be about
  /^(?:[*•]+|redacted|[[<](?:redacted|filtered|hidden|masked)[\]>])$/i,
  // A reference to a secret: `${API_KEY}`, `{{ token }}`
  /^\$[A-Z_]+$|^\$?\{\{? ?[\w.]+ ?\}\}?$/,
  // In a package.json, `"cookie": "^1.0.2"`
  /^[\^~]?\d+\.\d+\.\d+$/,
];

/** Whether this stands where a secret would, but is none: `Bearer [object Promise]`, `***`. */
export function isPlaceholder(value: string): boolean {
  const rest = value.replace(SCHEMES.all, '');
  return PLACEHOLDERS.some((pattern) => pattern.test(rest));
}

export function hasScheme(value: string): boolean {
  return value.includes(' ') && SCHEMES.standard.test(value);
}

/** `Bearer abc` gives `Bearer [SECRET]`. An unknown first word may be the secret itself. */
export function hideCredentials(value: string, schemes: RegExp): string {
  const scheme = schemes.exec(value)?.[0] ?? '';
  return scheme + hideValue(value.slice(scheme.length));
}

function hideCookie(pair: string): string {
  const valueStart = pair.indexOf('=') + 1;
  return isBareToken(pair) ? SECRET : pair.slice(0, valueStart) + hideValue(pair.slice(valueStart));
}

/** Words as programmers join them: `cookies`, `userPrefs`, `__Host-csrf`, `JSESSIONID`. */
const WORDS =
  /^(?:[A-Z_-]+|[_-]*(?:[A-Z]?[a-z]+|[A-Z]+)(?:[A-Z][a-z]{2,}|[_-]+[A-Za-z][a-z]*|I[Dd])*)\d?$/;

/** Base64 ends in `=`, so a token without a name would pass for the name of a cleared cookie. */
function isBareToken(pair: string): boolean {
  if (/^(?=.*\d)[\w+/-]{15,}={1,2}$/.test(pair)) return true;
  // It may be quoted, or one part of a signed value: `s:dG9rZW4=.c2ln`.
  const [, data, padding] = /^(?:[^=]*[.:|"])?([\w+/-]+)(={1,2})(?:$|[.:|"]|--)/.exec(pair) ?? [];
  if (!data || !padding || (data.length + padding.length) % 4 !== 0) return false;
  // `name="abc"` starts alike. Before one `=`, the last two bits of Base64 are zero.
  if (padding === '=' && pair.includes('="') && !pair.startsWith('"')) return false;
  return padding === '==' || (/[AEIMQUYcgkosw048]$/.test(data) && !WORDS.test(data));
}

/** Some classes join repeated headers with a comma, which a cookie's date has too. */
export function splitCookies(joined: string): string[] {
  return joined.split(/, (?=[^\s;,=]+=)/);
}

/** The names stay. */
export function hideCookies(value: string): string {
  const pairs = splitCookies(value).flatMap((cookies) => cookies.split(';'));
  return pairs.map((pair) => hideCookie(pair.trim())).join('; ');
}

/** The name and the attributes stay. */
export function hideSetCookie(value: string): string {
  const [pair = '', ...attributes] = value.split(';').map((part) => part.trim());
  const known =
    /^(?:(?:Domain|Expires|Max-Age|Path|Priority|SameSite)=|(?:HttpOnly|Partitioned|Secure)$)/i;
  // Max-Age overrides Expires, which is then the clock plus that age.
  const hasAge = attributes.some((attribute) => /^Max-Age=/i.test(attribute));
  const shown = attributes.map((attribute) => {
    if (!known.test(attribute)) return hideCookie(attribute);
    return hasAge ? attribute.replace(/^(Expires=).*/i, '$1[Date]') : attribute;
  });
  return [hideCookie(pair), ...shown].join('; ');
}

const URL_WITH_LOGIN = /^([a-z][a-z\d+.-]*:\/\/|\/\/)([^/?#]*)@/i;

/** A client sends what stands before the `@` as an `authorization` header. */
export function splitLogin(url: string): { url: string; hasLogin: boolean } {
  const found = URL_WITH_LOGIN.exec(url);
  return { url: found ? found[1] + url.slice(found[0].length) : url, hasLogin: found !== null };
}

/** Both parts of `ada:pw`, since many services take a token as the user's name. */
export function hideLogin(login: string): string {
  const [user = '', ...password] = login.split(':');
  return hideValue(user) + (password.length > 0 ? `:${hideValue(password.join(':'))}` : '');
}

/** For a text that may be a URL. */
export function hideLoginIn(url: string): string {
  return url.replace(URL_WITH_LOGIN, (_, start, login) => `${start}${hideLogin(login)}@`);
}
