// Tells an amount that someone chose, `timeout of 5000ms`, from one that was measured.
import { lazy } from '../core/loading/lazy';
import { rowsOf, type Dated, type Edition } from '../core/options/edition';
import type { Place } from '../core/rules/place';
import { AMOUNT, lineBefore } from './boundaries';
import { COLOR_CODE, hasEscapeCode } from './escape-codes';

const SETTING =
  'time[ds]?[ _-]?outs?|delay(?:ed|s)?|interval|every|ttl|max(?:imum)?|min(?:imum)?|limit(?:ed|s)?' +
  '|threshold|budget|quota|deadline|debounced?|throttled?|backoff|period|wait(?:ing)?|sleep(?:ing)?' +
  '|retry(?:ing)?|again in|expires?|expiry|valid for|within|exceed(?:s|ed)?|than|up to|at (?:most|least)' +
  '|(?<!as )expected|requires|must be';
const FILLER =
  '(?:of|after|in|is|to|was|for|at|by|set|the|size|file|body|age|time|duration|length|exceeded|ms)';
const RESOURCE = 'memory|disk|storage|capacity';
const TIME_TAKEN = 'time|duration|elapsed|took|latency|uptime';
const MEASURED = `${TIME_TAKEN}|used?|usage|rss|heap|total|peak|seen|observed|actual|avg|average|mean|median|p\\d\\d`;

const NAME_START = '(?<![a-z/])';
const QUOTE = `\\\\?["']`;
/** What stands between a name and its value. */
const GAP = `(?:${QUOTE})?[ :=(]{0,20}(?:${QUOTE})?`;
const EQUALS = `(?:(?:${QUOTE})?[ \\t]{0,60}[:=][ \\t]{0,60}| (?:of|is|to) )(?:${QUOTE})?`;
const OTHER_WORD = `[ _-](?!(?:${MEASURED})(?![a-z]))[a-z]{1,20}`;

/** How the line before a setting ends, in lower case and with `maxAge` as `max age`. */
const BEFORE_SETTING: readonly (Dated & { source: string })[] = [
  // `timeout of `, `"retry_delay": "`
  { since: 1, source: `${NAME_START}(?:${SETTING})(?:[ _-]${FILLER}){0,3}(?:${GAP}|${EQUALS})` },
  // `--grace `
  { since: 1, source: `(?<!\\w)--[a-z-]+${GAP}` },
  // `Max bytes:   `, `maximum upload size of `, `│ max bytes │ `
  {
    since: 1,
    source: `${NAME_START}(?<!\\d )(?:max|min)(?:imum)?(?:${OTHER_WORD}){1,2}(?:${EQUALS}| {1,60}[│|] {1,60})`,
  },
  // `[default: "`, `defaults to `, `(default `
  { since: 1, source: `${NAME_START}defaults?(?:[ _-](?:value|size))?${EQUALS}|[([]default${GAP}` },
  // A line of a config file: `memory = "`, `shared_buffers = `
  { since: 1, source: `\\w(?<!${TIME_TAKEN}) {1,40}= ${QUOTE}` },
  {
    since: 1,
    source: `^[\\s#+-]{0,40}(?!.*(?:${MEASURED}|size))(?:\\w+[_.-]\\w+|${RESOURCE}) {1,40}= `,
  },
  // A line of help: `  -t, --timeout <t>  Gives up after `
  { since: 1, source: `^\\s{0,40}(?:-\\w,? {1,4})?--[a-z].*\\S {2,80}[a-z].*` },
  // `should be under `, `Ex: `
  {
    since: 3,
    source: `${NAME_START}(?:(?:be|is|stay|keep it) (?:under|over|below|above)|between|allow(?:s|ed)|configured|ex(?=:)|e\\.g\\.,?|example|such as)${GAP}`,
  },
  // What a machine is given: `"memory": "`
  { since: 3, source: `["'](?:${RESOURCE})${QUOTE}: ?${QUOTE}` },
];

// The second of `between 1s and 30s` or `e.g. 30s, 5m` is what the first is.
const EARLIER_ITEMS = `(?:${AMOUNT} ?[a-zµ]{1,7}(?:${QUOTE})?(?:,|,? (?:and|or|to)) (?:${QUOTE})?){0,4}`;

const patterns = lazy(() => ({
  colors: new RegExp(COLOR_CODE, 'g'),
  after: /^ (?:time ?out|delay|interval|limit|max(?:imum)?|budget|quota|debounce)\b(?![:=])/i,
  // A test runner ends the line of a test with its time, whatever its name ends in.
  result: /^\s*(?:[✓✔√✕✖✗×↓❯]|PASS|FAIL)\s.*(?<! (?:of|after|in|to|for|every|within|than|a))\s\(?$/,
}));

/** `maxFileSize` gives `max file size`. */
function wordsOf(text: string): string {
  return text.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
}

function withoutColors(text: string): string {
  return hasEscapeCode(text) ? text.replace(patterns().colors, '') : text;
}

/** What stands before a find on its line; at the start of a property's value, the key. */
export function contextOf(text: string, index: number, place: Place | undefined): string {
  const before = lineBefore(text, index, 160);
  const key = place?.attribute ?? place?.key;
  return withoutColors(
    typeof key === 'string' && before.length === index ? `${key}: ${before}` : before,
  );
}

/** `{ memory: '400MB' }`. In a text, `Memory: 45 MB` is a measurement. */
export function isResource(place: Place | undefined): boolean {
  return typeof place?.key === 'string' && RESOURCE.split('|').includes(place.key);
}

/** The first few characters after a find that ends at `end`. */
export function textAfter(text: string, end: number): string {
  return withoutColors(text.slice(end, end + 32));
}

/** A test of whether the words around an amount say that someone chose it. */
export function settingTester(
  edition: Edition = 1,
): (before: string, amount: string, after: string) => boolean {
  const endsInSetting = lazy(() => {
    const choices = rowsOf(BEFORE_SETTING, edition).map(({ source }) => source);
    // Anchored at the end and read backwards, so that it is tried once and not from each character.
    return new RegExp(`(?<=(?:${choices.join('|')})${edition >= 3 ? EARLIER_ITEMS : ''})`, 'y');
  });
  return (before, amount, after) => {
    // What `console.time()` prints without a label
    if (before.trimStart() === 'default: ' && /[.:]\d+m?s\b|m:ss/.test(amount)) return false;
    if (/^\)?(?:\r?\n|$)/.test(after) && patterns().result.test(before)) return false;
    const words = wordsOf(before);
    endsInSetting().lastIndex = words.length;
    return endsInSetting().test(words) || patterns().after.test(after);
  };
}
