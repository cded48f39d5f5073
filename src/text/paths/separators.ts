import { lazy } from '../../core/loading/lazy';
import type { Span } from '../../core/rules/rule';
import { EXTENSION } from '../../shapes/file-names';

/** What ends a word. */
const OUTSIDE = '\\s"\'`|,;=\\x1b';
const COMMON_FOLDER =
  '(?:src|lib|dist|build|out|bin|apps?|packages|node_modules|tests?|specs?|__\\w+__|fixtures|docs|scripts' +
  '|public|assets|components|config|coverage|examples|templates|utils|te?mp)';
const FOLDER = `(?:${COMMON_FOLDER}|\\.[a-z]{3,})`;
const DOT_NAME =
  '\\.(?:env|\\w{2,20}(?:rc|ignore)|git(?:hub|keep|attributes)?|bin|cache|config|editorconfig|husky|idea|local|next|npm|nuxt|output|pnpm|ssh|turbo|venv|vite|vscode|yarn)';

/** What a regular expression or an escaped character has, and no path does. */
const ONLY_IN_ESCAPES = [
  // `\d+`, `\u00e9`, `\/`
  '\\\\(?:[dDsSwW][+*?{]|u[\\da-fA-F]{4}|u\\{|x[\\da-fA-F]{2}(?![a-z])|[/$^+?{}])',
  // `index\.ts`
  `(?<!node_modules)\\\\\\.(?!env)${EXTENSION}(?![\\w.\\\\])`,
  // `www\.github\.com`, `foo\.bar\b`, `process\.env`
  '\\\\\\.\\w+\\\\{1,2}(?:\\.\\w|b(?![\\w.\\\\-]))|\\bprocess\\\\{1,2}\\.',
];

const patterns = lazy(() => ({
  // The `\x1b\\` that ends a terminal's link is no part of the word after it.
  word: new RegExp(
    `(?:(?<![^${OUTSIDE}])(?!(?<=\\x1b)\\\\)|(?<=\\x1b\\\\))[^${OUTSIDE}\\\\]*\\\\[^${OUTSIDE}]*`,
    'g',
  ),
  absolute: /^[([<]?(?:[A-Za-z]:\\|\\\\[\w.?-]{2,}\\\w)/,
  relative: /^[([]?(?:\.\.?|~|<(?:root|home|tmp|cwd)>|%\w+%)[\\/]/i,
  file: new RegExp(
    `[\\\\/](?:[^\\\\/]*[^\\\\/.]\\.${EXTENSION}|\\.(?:env|\\w{2,20}(?:rc|ignore)))(?![\\w\\\\/])`,
    'i',
  ),
  folder: new RegExp(`(?:^[([]?|[\\\\/])${FOLDER}(?:[\\\\/]|[.:)\\]]*$)`),
  account: /^\W?[A-Z][A-Z\d-]+\\+[^\\/]*$/,
  escape: new RegExp(ONLY_IN_ESCAPES.join('|')),
  // What follows a backslash in `api\.example`, `.sm\:flex`, `snake\_case.md` and `a\d`.
  escaped: new RegExp(
    `^(?!${DOT_NAME}(?![\\w-])|__|_(?:app|document|index|layout)\\b)(?:[-.:#!%&~<>_\\])]|[([].*\\\\[)\\]]|[bBdDsSwW](?![\\w.\\\\-]))`,
  ),
  startsInFolder: new RegExp(`^[([]?${COMMON_FOLDER}\\\\{1,2}(?![.:-])`),
  // `node_modules\tar`, but not the lines `src\ndone` or `node_modules\ndist` in JSON.
  nameInFolder: new RegExp(
    `^[([]?(?:${COMMON_FOLDER}\\\\[rt]|node_modules\\\\n)(?!${COMMON_FOLDER}\\b)[a-z][^\\\\]*$`,
  ),
  // `\n`, `\r` or `\t`, unless a common name of a file or folder starts with that letter.
  control:
    /^(?!node|new|next|nested|name|note|test|te?mp|type|tool|task|tsconfig|theme|route|run|read|repo|res[ou]|react|root)[nrt]/,
}));

type Run = RegExpExecArray;

/** Each run of backslashes that could stand between two names. */
function runsIn(word: string, endsAtQuote: boolean): Run[] {
  const runs = [...word.matchAll(/\\+/g)].filter(
    ({ 0: { length }, index }) =>
      length <= 2 && !(endsAtQuote && length === 1 && index === word.length - 1),
  );
  // Where backslashes are doubled, as in JSON, a single one starts an escape.
  const isDoubled = runs.some((run) => run[0].length === 2 && run.index > 0);
  return isDoubled ? runs.filter((run) => run[0].length === 2) : runs;
}

function isPath(word: string, runs: Run[]): boolean {
  const { absolute, relative, file, folder, account, escape, escaped, control } = patterns();
  const { startsInFolder, nameInFolder } = patterns();
  const rests = runs.map(({ 0: run, index }) => word.slice(index + run.length, index + 80));
  if (rests.every((rest) => control.test(rest))) {
    // It may be lines in JSON, so both of its ends must be a path's.
    const head = word.slice(0, word.indexOf('\\') + 1);
    const startsAsPath = absolute.test(head) || relative.test(head) || folder.test(head);
    return nameInFolder.test(word) || (startsAsPath && file.test(word) && !word.includes('/'));
  }
  if (absolute.test(word)) return true;
  if (escape.test(word)) return false;
  if (relative.test(word)) return true;
  const isAllEscapes = rests.every((rest) => escaped.test(rest) || control.test(rest));
  if (isAllEscapes && !startsInFolder.test(word)) return false;
  return file.test(word) || (folder.test(word) && !account.test(word));
}

const slash = (): string => '/';
const twoSlashes = (): string => '//';

/** A span for each backslash in the words of a text that are paths. */
export function findSeparators(text: string): Span[] | undefined {
  const { word: words, absolute, file } = patterns();
  const spans: Span[] = [];
  let folderEnd = -Infinity;
  for (const { 0: word, index } of text.matchAll(words)) {
    const runs = runsIn(word, /["'`]/.test(text[index + word.length] ?? ''));
    // A folder's name may have a space, as `Program Files (x86)` has.
    const gap = index - folderEnd <= ' Files '.length ? text.slice(folderEnd, index) : '';
    const continuesPath = (gap === ' ' || gap === ' Files ') && /^(?:[A-Z][a-z]|\()/.test(word);
    if (!continuesPath && !isPath(word, runs)) continue;
    for (const { 0: run, index: at } of runs) {
      const isServer = at === 0 && run.length === 2 && absolute.test(word);
      spans.push({
        start: index + at,
        end: index + at + run.length,
        write: isServer ? twoSlashes : slash,
      });
    }
    if ((continuesPath || absolute.test(word)) && !file.test(word)) folderEnd = index + word.length;
  }
  return spans.length > 0 ? spans : undefined;
}
