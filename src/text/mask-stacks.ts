import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Span } from '../core/rules/rule';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { framesIn, mayHoldFrame } from '../shapes/stack-frames';

const nothing = (): string => '';

function findNoise(text: string): Span[] | undefined {
  const spans: Span[] = [];
  let removedFromStart = 0;
  for (const frame of framesIn(text)) {
    for (const { start, end } of frame.isOwn ? frame.positions : [frame]) {
      spans.push({ start, end, write: nothing });
      if (start === removedFromStart) removedFromStart = end;
    }
  }
  // A frame goes with the line break before it, and the first line has none.
  const lineEnd =
    removedFromStart > 0 && /^\r?\n/.exec(text.slice(removedFromStart, removedFromStart + 2));
  if (lineEnd) spans.find(({ end }) => end === removedFromStart)!.end += lineEnd[0].length;
  return spans.length > 0 ? spans : undefined;
}

/**
 * Takes the frames of Node, the runner and `node_modules` out of stack traces, and the line and
 * column out of the project's own. Messages and the names of functions and files stay.
 *
 * ```ts
 * maskStacks();
 * // '    at pay (src/cart.ts:14:9)' prints "    at pay (src/cart.ts)"
 * ```
 */
export function maskStacks(options: EditionOption = {}): Serializer {
  checkOptions('maskStacks', options, { edition: anEdition });
  return toSerializer({
    name: 'maskStacks',
    find: (text) => (mayHoldFrame(text) ? findNoise(text) : undefined),
  });
}
