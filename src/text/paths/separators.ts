import { lazy } from '../../core/loading/lazy';
import type { Span } from '../../core/rules/rule';
import { EXTENSION } from '../../shapes/file-names';

const OUTSIDE = '\\s"\'`|,;=\\x1b';
const FOLDER =
  '(?:src|lib|dist|build|out|bin|apps?|packages|node_modules|tests?|specs?|__\\w+__|fixtures|docs|scripts' +
  '|public|assets|components|config|coverage|examples|templates|utils|te?mp|\\.[a-z]{3,})';

const patterns = lazy(() => ({
  word: new RegExp(`(?<![^${OUTSIDE}])[^${OUTSIDE}\\\\]*\\\\[^${OUTSIDE}]*`, 'g'),
  absolute: /^[([<]?(?:[A-Za-z]:\\|\\\\[\w.?-]{2,}\\\w)/,
  relative: /^[([]?(?:\.\.?|~|<(?:root|home|tmp|cwd)>|%\w+%)[\\/]/i,
  file: new RegExp(
    `[\\\\/](?:[^\\\\/]*[^\\\\/.]\\.${EXTENSION}|\\.(?:env|\\w{2,20}(?:rc|ignore)))(?![\\w\\\\/])`,
    'i',
  ),
  folder: new RegExp(`(?:^[([]?|[\\\\/])${FOLDER}(?:[\\\\/]|[.:)\\]]*$)`),
  account: /^\W?[A-Z][A-Z\d-]+\\+[^\\/]*$/,
  // What only a regular expression or an escaped character has.
  escape: new RegExp(
    `\\\\(?:[dDsSwW][+*?{]|u[\\da-fA-F]{4}|u\\{|x[\\da-fA-F]{2}(?![a-z])|[/$^+?{}]|\\.(?!env)${EXTENSION}(?![\\w.\\\\]))`,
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
  const { absolute, relative, file, folder, account, escape, control } = patterns();
  if (runs.every(({ 0: run, index }) => control.test(word.slice(index + run.length, index + 12)))) {
    // It may be lines in JSON, so both of its ends must be a path's.
    const head = word.slice(0, word.indexOf('\\') + 1);
    const startsAsPath = absolute.test(head) || relative.test(head) || folder.test(head);
    return startsAsPath && file.test(word) && !word.includes('/');
  }
  if (absolute.test(word)) return true;
  if (escape.test(word)) return false;
  return relative.test(word) || file.test(word) || (folder.test(word) && !account.test(word));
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
    const goesOn = (gap === ' ' || gap === ' Files ') && /^(?:[A-Z][a-z]|\()/.test(word);
    if (!goesOn && !isPath(word, runs)) continue;
    for (const { 0: run, index: at } of runs) {
      const isServer = at === 0 && run.length === 2 && absolute.test(word);
      spans.push({
        start: index + at,
        end: index + at + run.length,
        write: isServer ? twoSlashes : slash,
      });
    }
    if ((goesOn || absolute.test(word)) && !file.test(word)) folderEnd = index + word.length;
  }
  return spans.length > 0 ? spans : undefined;
}
