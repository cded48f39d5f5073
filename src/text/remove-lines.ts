import { isRegExp, tagOf } from '../core/inspect/kinds';
import {
  aRegExp,
  checkArgument,
  checkOptions,
  either,
  type Expectation,
} from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { tester } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { editLines, type Line } from './lines';
import { withoutMarks } from './terminal/style-marks';

type LinePattern = string | RegExp;

const partOfALine: Expectation = {
  wants: 'a text within one line',
  accepts: (value) => typeof value === 'string' && value !== '' && !value.includes('\n'),
};

/**
 * Removes each line that contains one of the texts or matches one of the RegExps, which may
 * also come in a list.
 *
 * ```ts
 * removeLines(/^npm notice/);
 * // 'npm notice New version\nadded 1 package' prints "added 1 package"
 * ```
 */
export function removeLines(
  ...given: (LinePattern | readonly LinePattern[] | EditionOption)[]
): Serializer {
  if (given.length > 1 && tagOf(given.at(-1)) === '[object Object]') {
    checkOptions('removeLines', given.pop(), { edition: anEdition });
  }
  const patterns = given.flat() as LinePattern[];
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
  const stays = ({ content }: Line): boolean => !tests.some((test) => test(withoutMarks(content)));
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
