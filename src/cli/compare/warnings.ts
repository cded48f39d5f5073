// Values that are nearly always bugs, and credentials, which no report may repeat.
import { createHash } from 'node:crypto';
import type { SnapshotName, SnapshotTexts } from './group/change';
import { distinct, groupBy } from '../../core/lists';

export interface Warning extends SnapshotName {
  kind: WarningKind;
  /** The value, with a little of its line. */
  text: string;
}

/** Each kind, and what a report calls it. */
export const WARNING_TITLES = {
  credential: 'a credential',
  nan: 'NaN',
  'invalid-date': 'Invalid Date',
  'object-object': '[object Object]',
  undefined: 'undefined in a text',
  'machine-path': "a path of somebody's machine",
  'no-value': 'nothing to check',
  emptied: 'now empty',
};

export type WarningKind = keyof typeof WARNING_TITLES;

/** The secret is the first group, or else the whole match. */
const CREDENTIALS = [
  // `Bearer some-api-token` and `Bearer 123456789` are fixtures: a real one is long and mixed.
  /[Bb]earer(?:\s|%20)+((?=[\w.~+/-]*\d|[\w.~+/-]*[a-z][A-Z][\w.~+/-]*[a-z][A-Z])(?=[\d.~+/_-]*[a-zA-Z])[\w.~+/-]{16,}=*)/g,
  // All between the two lines, be that a list of strings or a key with headers.
  /-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----(?=(?:(?!-----)[^]){0,300}?[A-Za-z\d+/]{16})((?:(?!-----)[^]){1,20000})(?=-----END)/g,
  // A key that was cut short. Its line breaks may be real, or escaped as in JSON.
  /-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----(?:\s|\\+[rn])*((?:[\w-]+: [\w,-]+\s+)*[\w+/=]{16,}(?:(?:\s|\\+[rn])+[\w+/=]+)*)/g,
  new RegExp(
    // After no letter, unless that ends `\n`, a colour code or `%3D`.
    String.raw`(?<![a-zA-Z](?<!\\[nrt]|\[[\d;]{0,20}m|%[\da-fA-F]{2}))(?:${[
      String.raw`eyJ[\w-]{8,}\.eyJ[\w-]{8,}\.[\w-]{8,}`, // JSON Web Token
      String.raw`gh[pousr]_[a-zA-Z\d]{20,}|github_pat_\w{20,}`, // GitHub
      String.raw`glpat-[\w-]{20,}`, // GitLab
      String.raw`npm_[a-zA-Z\d]{30,}`,
      String.raw`(?:AKIA|ASIA)[A-Z\d]{16}\b`, // AWS
      String.raw`AIza[\w-]{30,}`, // Google
      String.raw`xox[abeprs]-\d[\w-]{10,}`, // Slack
      String.raw`[sr]k_(?:live|test)_[a-zA-Z\d]{16,}|whsec_[a-zA-Z\d]{20,}`, // Stripe
      String.raw`sk-(?:(?:proj|ant|svcacct)-[\w-]{20,}|[a-zA-Z\d]{32,})`, // OpenAI, Anthropic
    ].join('|')})`,
    'g',
  ),
];

export function credentialsIn(text: string | undefined): string[] {
  return CREDENTIALS.flatMap((pattern) =>
    Array.from(text?.matchAll(pattern) ?? [], ([whole, secret]) => secret ?? whole),
  );
}

/** Writes `[CREDENTIAL_5d1c09aa]` for each of these. The digest keeps a changed one a change. */
export function hiderOf(secrets: readonly string[]): (text: string) => string {
  // One may be the start of another, so the longest goes first.
  const longestFirst = distinct(secrets).sort((a, b) => b.length - a.length);
  return (text) =>
    longestFirst.reduce((rest, secret) => rest.replaceAll(secret, () => placeholder(secret)), text);
}

/** Copies of the snapshots without any credential of any of them. Call it before they are cut into edits. */
export function hideCredentials<S extends SnapshotTexts>(snapshots: readonly S[]): S[] {
  const secrets = snapshots.flatMap(({ name, was, before, after }) =>
    [name, was?.name, before, after].flatMap(credentialsIn),
  );
  if (secrets.length === 0) return [...snapshots];
  const hide = hiderOf(secrets);
  return snapshots.map((one) => ({
    ...one,
    name: hide(one.name),
    ...(one.was && { was: { ...one.was, name: hide(one.was.name) } }),
    ...(one.before && { before: hide(one.before) }),
    ...(one.after && { after: hide(one.after) }),
  }));
}

function placeholder(secret: string): string {
  // A key that is only indented anew is the same key.
  const digest = createHash('sha256').update(secret.replace(/\s/g, '')).digest('hex');
  return `[CREDENTIAL_${digest.slice(0, 8)}]`;
}

/** A match, with what stands on each side of it in its line. */
interface Hit {
  value: string;
  left: string;
  right: string;
  /** The line above too, where this one holds nothing else but tags. */
  context: string;
}

interface Suspect {
  kind: WarningKind;
  pattern: RegExp;
  isMeant?(hit: Hit): boolean;
}

const SUSPECTS: Suspect[] = [
  { kind: 'credential', pattern: /\[CREDENTIAL_[\da-f]{8}\]/g },
  {
    kind: 'nan',
    pattern: /(?<![a-zA-Z_]|Number\.)NaN(?![A-Z_])/g,
    isMeant: (hit) => isAboutValues(hit) || isInBase64(hit),
  },
  { kind: 'invalid-date', pattern: /\bInvalid [Dd]ate\b/g, isMeant: isValidationMessage },
  { kind: 'object-object', pattern: /\[object Object\]/g },
  {
    kind: 'undefined',
    pattern: /undefined/g,
    isMeant: (hit) => isAboutValues(hit) || isValueOrName(hit),
  },
  {
    kind: 'machine-path',
    pattern:
      /(?<![\w>\]}.~-])(?:\/(?:Users|home)\/[a-zA-Z][\w.-]*(?=\/)|[A-Z]:[\\/]+Users[\\/]+[\w.-]+|(?:\/private)?\/var\/folders\/\w\w\/\w+)/g,
    isMeant: ({ value, left }) =>
      /[\\/](user(name)?|me|you|test\w*|foo|fake\w*|mock\w*|example|node|app|Shared|Public)$/i.test(
        value,
      ) || /\b(href|to|url|route|GET|POST|PUT|PATCH|DELETE)\W+$/i.test(left),
  },
];

/** An error message or a test's report: `Expected a string, but got undefined`, `NaN == NaN`. */
function isAboutValues({ context }: Hit): boolean {
  return /\b(expect(ed)?|received|got|must|should|cannot|called|thrown?|typeof|null|has value)\b|\bsnapshot: |\b(is|be|was|not|n?or|of) \W?undefined|\s[=!]==? |<\/>/i.test(
    context,
  );
}

function isInBase64({ left, right }: Hit): boolean {
  const run = /[a-zA-Z\d+/]*$/.exec(left)![0] + /^[a-zA-Z\d+/]*/.exec(right)![0];
  return run.length >= 24 && /[A-Z].*[A-Z].*[A-Z]/.test(run);
}

/** Moment prints `Invalid date` for a broken one, and validators say the same on purpose. */
function isValidationMessage({ value, context, right }: Hit): boolean {
  return value === 'Invalid date' && (/error|message/i.test(context) || /^:? \w/.test(right));
}

/** Whether `undefined` was written or printed on purpose, and didn't slip into a text. */
function isValueOrName({ left, right }: Hit): boolean {
  // `"a": undefined`, and an item of a list
  if (/^\s*("[^"]*"|[a-z]\w*)?: $/.test(left) && /^,?$/.test(right)) return true;
  if (left.trim() === '' && /^[,;)]/.test(right)) return true;
  // `a={undefined}`, `string | undefined`, `a = undefined`, and a key of a Map
  if (/(=\{|[|?&] |=>? |\breturn |\bextends )$/.test(left) || right.startsWith(' =>')) return true;
  // `the word "undefined"`, and the key `"no-undefined-names":`
  if ((/[\w?] "$/.test(left) && right.startsWith('"')) || /^[\w-]*": /.test(right)) return true;
  // Outside quotes: `f(a, undefined)`, and the name of a rule such as `no-undefined`
  if (left.split('"').length % 2 === 0) return false;
  return /\w-$/.test(left) || (/([([]|[,:] )$/.test(left) && /^([,;)\]]| [}|])/.test(right));
}

const NO_VALUE = /^(undefined|(?!(Object|Map|Set) )[A-Z][\w$]* \{\})$/;
const EMPTY =
  /^(?:null|undefined|(?:\w+ )?(?:\{\}|\[\])|(?:[\s"]|<\/?(?:div|body|DocumentFragment)(?: \/)?>|<!--(?:v-if)?-->){0,200})\s*$/;
/** How much of its line is read on each side of a value, and how much is shown. */
const [READ, SHOWN] = [80, 30];

/** What a snapshot brings in that it didn't have before. It takes what `hideCredentials` gives. */
export function warningsFor({ file, name, before, after }: SnapshotTexts): Warning[] {
  if (after === undefined || after === before) return [];
  const warning = (kind: WarningKind, text: string): Warning => ({ kind, file, name, text });
  if (NO_VALUE.test(after)) return [warning('no-value', after)];
  if (EMPTY.test(after)) {
    return before === undefined || EMPTY.test(before)
      ? []
      : [warning('emptied', after.trim().replace(/\s*\n\s*/g, ''))];
  }
  return SUSPECTS.flatMap((suspect) => {
    const hit = newHit(suspect, before ?? '', after);
    return hit ? [warning(suspect.kind, excerptOf(hit))] : [];
  });
}

/** Hits are counted, since the line around an old one may have changed for another reason. */
function newHit(suspect: Suspect, before: string, after: string): Hit | undefined {
  const hits = hitsIn(after, suspect);
  if (hits.size === 0) return undefined;
  const known = hitsIn(before, suspect);
  for (const [value, same] of hits) {
    const old = new Set(known.get(value)?.map(excerptOf));
    const fresh = same.filter((hit) => !old.has(excerptOf(hit)));
    if (same.length > (known.get(value)?.length ?? 0)) return fresh[0] ?? same[0];
    // One may have left `"a"` while `"b"`, which was there before, gained one.
    const keys = new Set(known.get(value)!.map(({ left }) => left.trim()));
    const moved = fresh.find(
      ({ left }) => /^\s*"[^"]+": $/.test(left) && !keys.has(left.trim()) && before.includes(left),
    );
    if (moved) return moved;
  }
  return undefined;
}

function hitsIn(text: string, { pattern, isMeant }: Suspect): Map<string, Hit[]> {
  const hits = Array.from(text.matchAll(pattern), ({ 0: value, index }): Hit => {
    const end = index + value.length;
    const lines = text.slice(Math.max(0, index - READ), index).split('\n');
    const [left, right] = [lines.at(-1)!, text.slice(end, end + READ).split('\n')[0]!];
    const above = /^(\s|<[^<>]*>)*$/.test(left + right) ? (lines.at(-2) ?? '') : '';
    return { value, left, right, context: above + left + value + right };
  });
  return groupBy(
    hits.filter((hit) => !isMeant?.(hit)),
    ({ value }) => value,
  );
}

function excerptOf({ left, value, right }: Hit): string {
  const [start, end] = [left.trimStart(), right.trimEnd()];
  return (
    (start.length > SHOWN ? `…${start.slice(-SHOWN)}` : start) +
    value +
    (end.length > SHOWN ? `${end.slice(0, SHOWN)}…` : end)
  );
}
