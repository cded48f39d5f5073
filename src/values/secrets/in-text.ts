// Finds secrets in a text: a URL, a .env file, a connection string, JSON or a logged header.
import { findAll } from '../../core/rules/patterns';
import type { Span } from '../../core/rules/rule';
import { hideLogin } from './hide';
import type { Hide } from './names';

export type HiderFor = (name: unknown) => Hide | undefined;

/** `ada:pw` in `postgres://ada:pw@host`. With a `/` in it, it must not read like a port and path. */
const LOGIN =
  /(?<=[a-z\d]:\/\/)(?:[^\s/?#"<>\\,]+|[\w.-]+:(?![\d[<{$])[^\s@"<>\\,]{1,200}(?<!\/))(?=@)/gi;

/** `?api_key=abc` or `&user[password]=abc`. It ends before the `)` of a link or a final dot. */
const PARAMETER =
  /(?<=^|[?&#]|&amp;)(?:[\w.-]+(?:\[|%5B))?(?<name>[\w.-]+)(?:\]|%5D)?=(?<value>(?:\[[^\s\]]{0,40}\]|[^\s&#;,"'`<>\\)\]}])+)(?<![.:!?])/g;

/** Each needs more than a name and a sign, so that `password = read()` in code stays checked. */
const ASSIGNMENTS = [
  // A line of a .env file, with or without quotes
  /^(?:export )?(?<name>[A-Z][A-Z\d_]*)=(?<quote>["']?)(?<value>.+?)(?=\k<quote>(?: +#.*)?$)/gm,
  PARAMETER,
  // `Server=db;Password=abc`
  /(?<=; ?)(?<name>[A-Z]\w*|password|pwd)=(?<value>[^\s;"'()]+)(?=$|[\s;"'])/g,
  // `"password": "abc"`
  /"(?<name>[\w.-]+)": ?"(?<value>[^"\\\n]*(?:\\.[^"\\\n]*)*)(?=")/g,
  // A header on a line of its own, also as curl logs it
  /^(?:[<>] )?(?<name>(?:Set-)?Cookie|(?:set-)?cookie|[Xx]-[\w-]+): (?<value>.+)/gm,
  /\b(?<name>authorization): (?<value>(?:Basic|Bearer|Token) [\w.~+/=-]*[\w=])/gi,
];

export function findSecrets(text: string, hiderFor: HiderFor): Span[] | undefined {
  const spans: Span[] = [];
  if (text.includes('@')) {
    const logins = findAll(text, LOGIN, ([login]) =>
      login === 'git' ? undefined : () => hideLogin(login),
    );
    for (const login of logins ?? []) spans.push(login);
  }
  for (const pattern of /[=:]/.test(text) ? ASSIGNMENTS : []) {
    for (const { 0: found, index, groups } of text.matchAll(pattern)) {
      const { name, value = '' } = groups!;
      const hidden = hiderFor(name)?.(value) ?? value;
      const end = index + found.length;
      if (hidden !== value) spans.push({ start: end - value.length, end, write: () => hidden });
    }
  }
  return spans.length > 0 ? spans.sort((a, b) => a.start - b.start) : undefined;
}

/** `/a?token=abc` gives `/a?token=[SECRET]`. */
export function hideParameters(url: string, hiderFor: (name: string) => Hide | undefined): string {
  return url.replace(PARAMETER, (found, name: string, value: string) => {
    return found.slice(0, -value.length) + (hiderFor(name)?.(value) ?? value);
  });
}
