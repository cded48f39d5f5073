import { isRegExp } from '../core/inspect/kinds';
import { aRegExp, checkArgument, either, type Expectation } from '../core/options/checks';
import { tester } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { editLines, type Line } from './lines';

type Pattern = string | RegExp;

const partOfALine: Expectation = {
  wants: 'a text within one line',
  accepts: (value) => typeof value === 'string' && value !== '' && !value.includes('\n'),
};

/**
 * Removes each line that contains one of the texts or matches one of the RegExps.
 *
 * ```ts
 * removeLines(/^npm notice/);
 * // 'npm notice New version\nadded 1 package' prints "added 1 package"
 * ```
 */
export function removeLines(...patterns: Pattern[]): Serializer {
  for (let index = 0; index < Math.max(1, patterns.length); index++) {
    checkArgument(
      'removeLines',
      `patterns[${index}]`,
      patterns[index],
      either(partOfALine, aRegExp),
    );
  }
  const tests = patterns.map((pattern) =>
    isRegExp(pattern) ? tester(pattern) : (line: string) => line.includes(pattern),
  );
  const stays = ({ content }: Line): boolean => !tests.some((test) => test(content));
  return toSerializer({
    name: 'removeLines',
    stage: 'lines',
    clean(text, place) {
      // A key is no line.
      if (!place && !text.includes('\n')) return text;
      return editLines(text, (lines) => lines.filter(stays));
    },
  });
}
