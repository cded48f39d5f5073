import { lazy } from '../core/loading/lazy';
import { checkNoArguments } from '../core/options/checks';
import type { Span } from '../core/rules/rule';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { EXTENSION } from './shapes/file-names';

const OUTSIDE = '\\s"\'`|,;=\\x1b';
const FOLDER =
  '(?:src|lib|dist|build|out|bin|apps?|packages|node_modules|tests?|specs?|__\\w+__|fixtures|docs|scripts' +
  '|public|assets|components|config|coverage|examples|templates|utils|te?mp|\\.[a-z]{3,})';

const patterns = lazy(() => ({
  word: new RegExp(`(?<![^${OUTSIDE}])[^${OUTSIDE}\\\\]*\\\\[^${OUTSIDE}]*`, 'g'),
  anchor:
    /^[([<]?(?:[A-Z]:\\|[a-z]:\\(?![nrt])|(?:\.\.?|~|<[a-z]+>|%\w+%)[\\/]|\\\\[\w.?-]{2,}\\\w)/,
  file: new RegExp(
    `[\\\\/](?:[^\\\\/]*[^\\\\/.]\\.${EXTENSION}|\\.(?:env|\\w{2,20}(?:rc|ignore)))(?![\\w\\\\/])`,
    'i',
  ),
  folder: new RegExp(`(?:^[([]?|[\\\\/])${FOLDER}(?:[\\\\/]|[.:)\\]]*$)`),
  // What only a regular expression or an escaped character has.
  escape: new RegExp(
    `\\\\(?:[dDsSwW][+*?{]|u[\\da-fA-F]{4}|u\\{|x[\\da-fA-F]{2}(?![a-z])|[/$^+?{}]|\\.(?!env)${EXTENSION}(?![\\w.\\\\]))`,
  ),
  // `\n`, `\r` or `\t`, unless a common name of a file or folder starts with that letter.
  control:
    /^(?!node|new|next|nested|name|note|test|te?mp|type|tool|task|tsconfig|theme|route|run|read|report|res[ou]|react|root)[nrt]/,
}));

const slash = (): string => '/';

/** The separators in a word, or none if it is no path. */
function separatorsOf(word: string, continuesPath: boolean): RegExpExecArray[] {
  const { anchor, file, folder, escape, control } = patterns();
  const isAnchored = continuesPath || anchor.test(word);
  const mayBeControl = ({ 0: run, index }: RegExpExecArray): boolean =>
    control.test(word.slice(index + run.length, index + 12));
  let runs = [...word.matchAll(/\\+/g)].filter(({ 0: run }) => run.length <= 2);
  // Where backslashes are doubled, as in JSON, a single one starts an escape.
  if (runs.some((run) => run[0].length === 2 && run.index > 0)) {
    runs = runs.filter((run) => run[0].length === 2);
  }
  if (runs.every(mayBeControl)) {
    const startsAsPath =
      isAnchored || (folder.test(word.slice(0, word.indexOf('\\') + 1)) && file.test(word));
    if (!startsAsPath || word.includes('/')) return [];
  }
  if (isAnchored) return runs;
  return !escape.test(word) && (file.test(word) || folder.test(word)) ? runs : [];
}

function findSeparators(text: string): Span[] | undefined {
  const spans: Span[] = [];
  let openPathEnd = -Infinity;
  for (const { 0: word, index } of text.matchAll(patterns().word)) {
    const gap = index - openPathEnd <= 7 ? text.slice(openPathEnd, index) : '';
    const continuesPath = gap === ' ' || gap === ' Files ';
    const runs = separatorsOf(
      word,
      continuesPath && /^[A-Z(]/.test(word) && !/^[A-Z]+\\/.test(word),
    );
    for (const { 0: run, index: at } of runs) {
      const [start, end] = [index + at, index + at + run.length];
      const escapesQuote =
        run.length === 1 && /["'`]/.test(text[end] ?? '') && text[index - 2] === '\\';
      if (escapesQuote) continue;
      // A server's name keeps both of its slashes.
      spans.push({ start, end, write: at === 0 && run.length === 2 ? () => '//' : slash });
    }
    // A folder's name may have a space, as `Program Files` has.
    const isOpen = runs.length > 0 && /^\W?[A-Za-z]:/.test(word) && !patterns().file.test(word);
    openPathEnd = isOpen ? index + word.length : -Infinity;
  }
  return spans.length > 0 ? spans : undefined;
}

/**
 * Turns the backslashes of Windows paths into slashes. Escapes, regular expressions and names such
 * as `DOMAIN\ada` stay.
 *
 * ```ts
 * normalizeSlashes();
 * // 'src\\lib\\a.ts' prints "src/lib/a.ts"
 * ```
 */
export function normalizeSlashes(...none: []): Serializer {
  checkNoArguments('normalizeSlashes', none);
  return toSerializer({
    name: 'normalizeSlashes',
    find: (text) => (text.includes('\\') ? findSeparators(text) : undefined),
  });
}
