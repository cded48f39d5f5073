import { lazy } from '../core/loading/lazy';

// A stack may stand in JSON, or in the error page of a web server.
const BREAK = '\\r?\\n|(?:\\\\r)?\\\\n|<br ?/?>';
const SPACE = '(?:[ \\t]|&nbsp;)';
const CHARACTER = `(?:(?!\\\\n(?:\\s|at |❯ |&nbsp;|[\\w$./<*]{0,200}@(?:http|file))|<br)[^\\r\\n])`;
const PLACE = ':\\d+:\\d+\\)?|\\((?:<anonymous>|&lt;anonymous&gt;|native|index \\d+)\\)';
// Node goes on with an error's properties, or with the next item of a list.
const END = `(?=${SPACE}{0,80}(?:$|${BREAK})| \\{|,(?:$|${BREAK})|</|["'\\]])`;

const frames = lazy(
  () =>
    new RegExp(
      `(?:^|${BREAK})(?:${SPACE}{0,200}(at |❯ )(${CHARACTER}*?(?:${PLACE}))` +
        `|${SPACE}{1,200}\\.\\.\\. \\d+ lines matching cause stack trace \\.\\.\\.` +
        `|([\\w$./<*]{0,200}@(?:https?|file)://${CHARACTER}*?:\\d+:\\d+))${END}`,
      'g',
    ),
);

// Above an uncaught error, Node shows where it was thrown: a place, the line, and a caret.
const THROW_SITE = /^(\S[^\r\n]*):(\d+)\r?\n[^\r\n]*\r?\n[ \t]*\^+(?:\r?\n){1,2}/gm;

/** Whether a text has what one of the two patterns above needs. Most don't. */
export function mayHoldFrame(text: string): boolean {
  if (text.length < 'at a.js:1:1'.length || !(text.includes(':') || text.includes('(')))
    return false;
  return /(?:at|❯) |@(?:http|file)|\^|lines matching/.test(text);
}

const NOT_OWN =
  /^(?:node:|native$|index \d+$|(?:<|&lt;)anonymous(?:>|&gt;)$)|(?:^|[\\/])(?:node_modules[\\/]|\.pnp\.(?:c?js|loader\.mjs)|__vitest(?:_browser)?__\/)/;
// No code runs in these, so a place in one is what a parser's message is about.
const DATA_FILE =
  /\.(?:json[c5l]?|ya?ml|toml|ini|conf|env|xml|csv|txt|s?css|sass|less|sql|graphql|gql|prisma|proto)$/i;
// A place without a function is a frame only in a file that runs: not `at docs/intro.md:3:14`.
const SCRIPT =
  /(?:\.(?:[cm]?[jt]sx?|es6|g[jt]s|vue|svelte|astro|marko|coffee|civet|imba|ejs|wasm|node)|(?<!\.[a-z]\w*))$/i;
// React lists elements as `at div (<anonymous>)`. V8 writes the same only for these built-ins.
const BARE_FRAME = /^([\w:-]+) \((?:<|&lt;)anonymous(?:>|&gt;)\)$/;
const BUILT_IN =
  /^(?:eval|parse\w*|stringify|(?:de|en)codeURI\w*|next|apply|call|construct|assign|keys|values|entries|from\w*|(?:define|getOwn)Propert\w+|resolve|reject|all|then|forEach|Array|BigInt|Boolean|Date|\w*Error|Function|Number|Object|Promise|RegExp|String|Symbol)$/;
const ABSOLUTE = /^(?:[\\/]|[a-z]:[\\/]|[a-z-]+:\/\/|<\w+>[\\/])/i;

export interface Frame {
  /** The whole frame, with the line break before it. */
  start: number;
  end: number;
  /** It is in the project's own code. */
  isOwn: boolean;
  /** What says where in the file it is. */
  positions: { start: number; end: number }[];
}

/** Tells a file from the rest of a sentence, as in `at 09:12:44` or `at line 3 of a.ts:3:1`. */
function isFile(file: string): boolean {
  if (ABSOLUTE.test(file)) return !/\s\d\d?$/.test(file);
  return !/\s/.test(file) && /^(?:node:|[[<&]|REPL)|[a-z][\\/]|\.[a-z]/i.test(file);
}

/** Where the ` (` stands that the last `)` closes. Both a name and a path may hold parentheses. */
function openingOfPlace(frame: string): number {
  for (let at = frame.length - 1, depth = 0; at > 0; at--) {
    if (frame[at] === ')') depth++;
    else if (frame[at] === '(' && --depth === 0 && frame[at - 1] === ' ') return at - 1;
  }
  return frame.indexOf(' (');
}

/** Whether the file is one that a message is about, and no code ran there. */
function isDocument(file: string, hasFunction: boolean): boolean {
  if (DATA_FILE.test(file)) return true;
  return !hasFunction && !/^https?:/.test(file) && !SCRIPT.test(file.replace(/\?.*/, ''));
}

function isReactElement(words: string): boolean {
  const name = BARE_FRAME.exec(words)?.[1];
  return name !== undefined && !BUILT_IN.test(name);
}

/** The file of a frame, without its position, or nothing if the words are no frame. */
function fileOf(words: string, marker: string | undefined): string | undefined {
  const bare = words.replace(/:\d+:\d+(?=\)?$)/, '');
  if (marker === undefined) return bare.slice(bare.indexOf('@') + 1);
  if (marker === '❯ ') return /^(?:(?:new |async )?\S+ (?:\([^()]*\) )*)?(\S+)$/.exec(bare)?.[1];
  if (!bare.endsWith(')')) return bare.replace(/^async /, '');
  const opening = openingOfPlace(bare);
  // With a place in its name, the line says more than one frame does.
  if (opening < 0 || /:\d+:\d/.test(bare.slice(0, opening))) return undefined;
  const file = bare.slice(opening + 2, -1);
  // Evaluated code belongs to the file that evaluated it.
  return file.startsWith('eval at ') ? /\(([^()]+):\d+:\d+\)/.exec(file.slice(0, 1000))?.[1] : file;
}

function positionsIn(words: string, offset: number): Frame['positions'] {
  // A dev server adds a query to a module's URL, which changes with each start.
  const pattern = words.includes('://') ? /(?:\?[^\s:?]*)?:\d+:\d+(?=\)|$)/g : /:\d+:\d+(?=\)|$)/g;
  return Array.from(words.matchAll(pattern), ({ 0: found, index }) => ({
    start: offset + index,
    end: offset + index + found.length,
  }));
}

function listedFrames(text: string): Frame[] {
  const found: Frame[] = [];
  for (const match of text.matchAll(frames())) {
    const { 0: all, 1: marker, 2: words = match[3], index: start } = match;
    const end = start + all.length;
    if (words === undefined) {
      // Node's note on the lines that a cause shares
      found.push({ start, end, isOwn: false, positions: [] });
      continue;
    }
    const file = fileOf(words, marker);
    // With a second position, the line says more than one frame does.
    if (file === undefined || /:\d+:\d/.test(file)) continue;
    if (isDocument(file, !words.startsWith(file)) || isReactElement(words)) continue;
    const isOwn = !NOT_OWN.test(file);
    if (!isFile(file) && (isOwn || /\s\D/.test(file))) continue;
    const positions = isOwn ? positionsIn(words, end - words.length) : [];
    found.push({ start, end, isOwn, positions });
  }
  return found;
}

function throwSites(text: string): Frame[] {
  return Array.from(text.matchAll(THROW_SITE))
    .filter(({ 1: file }) => isFile(file!) && !isDocument(file!, false))
    .map(({ 0: all, 1: file, 2: line, index: start }) => ({
      start,
      end: start + all.length,
      isOwn: !NOT_OWN.test(file!),
      positions: [{ start: start + file!.length, end: start + file!.length + 1 + line!.length }],
    }));
}

/** The frames of V8, Firefox, Safari and Vitest in a text, from left to right. */
export function framesIn(text: string): Frame[] {
  const listed = listedFrames(text);
  if (!text.includes('^')) return listed;
  return listed.concat(throwSites(text)).sort((a, b) => a.start - b.start);
}
