// Takes the secret out of a header's value, and leaves what a test should still check.

const SECRET = '[SECRET]';

/** Nothing, or the mark of a token that was never set, is a bug to be seen and no secret. */
export function hideValue(value: string): string {
  return ['', '""', 'undefined', 'null'].includes(value.trim()) ? value : SECRET;
}

/** `Bearer abc` gives `Bearer [SECRET]`. An unknown first word may be the secret itself. */
export function hideCredentials(value: string): string {
  const scheme =
    /^(?:Basic|Bearer|Digest|DPoP|Negotiate|NTLM|OAuth|Token|AWS4-HMAC-SHA256)(?: +|$)/i;
  const start = scheme.exec(value)?.[0] ?? '';
  return start + hideValue(value.slice(start.length));
}

function hideCookie(pair: string): string {
  const valueStart = pair.indexOf('=') + 1;
  // A bare token in Base64 ends in `=` too, and would pass for a name.
  const isBare = pair.endsWith('=') && /^(?=.*\d)[\w+/-]{15,}={1,2}$/.test(pair);
  return isBare ? SECRET : pair.slice(0, valueStart) + hideValue(pair.slice(valueStart));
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

/** A client sends what stands before the `@` as an `authorization` header. */
export function splitLogin(url: string): { url: string; hasLogin: boolean } {
  const found = /^([a-z][a-z\d+.-]*:\/\/|\/\/)[^/?#]*@/i.exec(url);
  return { url: found ? found[1] + url.slice(found[0].length) : url, hasLogin: found !== null };
}
