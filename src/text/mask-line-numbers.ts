import { lazy } from '../core/loading/lazy';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { findAll } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { lineBefore } from '../shapes/boundaries';
import { SOURCE_EXTENSION } from '../shapes/file-names';

const NUMBER = '\\d{1,9}';
const FILE = `[\\w\\])]\\.${SOURCE_EXTENSION}`;
// With a column too, a path needs no known extension.
const OTHER_FILE =
  '(?:[^\\s/\\\\][/\\\\][\\w.-]{0,80}[A-Za-z_]|\\bnode:\\w{1,40}|<anonymous>|\\[eval\\])';

const positions = lazy(
  () =>
    new RegExp(
      `(?=\\d)(?:(?<=${FILE}(?:\\?[\\w=&.-]{1,80})?:)${NUMBER}(?::${NUMBER})?(?:-${NUMBER}(?::${NUMBER})?)?` +
        `|(?<=${OTHER_FILE}:)${NUMBER}:${NUMBER}(?:-${NUMBER}(?::${NUMBER})?)?` +
        // As tsc, Python and ESLint write them
        `|(?<=${FILE} ?\\()${NUMBER}(?:[,:]${NUMBER}){1,3}(?=\\))` +
        `|(?<=${FILE}["']?,? line )${NUMBER}(?:,? col(?:umn)? ${NUMBER})?` +
        `|(?<=^ {1,12})${NUMBER}:${NUMBER}(?= {2,12}(?:error|warning) ))(?!\\w|\\.\\d)`,
      'gm',
    ),
);

// Some extensions are top-level domains too.
const HOST = /(?:(?<!file:)\/\/|@)[\w.-]+:$|\b(?:www|api)\.[\w.-]+\.(?:sh|rs|py|md|cc):$/;

const write = (): string => '[LINE]';

/**
 * Masks the line and column after the name of a file. A time of day and a port stay visible.
 *
 * ```ts
 * maskLineNumbers();
 * // 'src/a.ts:14:9' prints "src/a.ts:[LINE]"
 * ```
 */
export function maskLineNumbers(options: EditionOption = {}): Serializer {
  checkOptions('maskLineNumbers', options, { edition: anEdition });
  return toSerializer({
    name: 'maskLineNumbers',
    find: (text) =>
      text.includes(':') || text.includes('.')
        ? findAll(text, positions(), ({ 0: found, index }) =>
            !found.includes(':') && HOST.test(lineBefore(text, index, 80)) ? undefined : write,
          )
        : undefined,
  });
}
