import { escapeCharacter } from '../../../core/print/invisible';
import type { Pending } from '../pending';

/** Puts `text`, which has LF line ends, in place of a range of a file. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Told of a snapshot that has to stay as it is. */
export type Refuse = (snapshot: Pending, reason: string) => void;

export const STORED_HAS_CHANGED = 'Its stored text changed while the tests ran. Review it again.';

/** Changes no other character, and follows the file's line ends. Insertions keep their order. */
export function applySplices(source: string, splices: readonly Splice[]): string {
  const lineEnd = /\r?\n/.exec(source)?.[0] ?? '\n';
  let result = '';
  let done = 0;
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(done, start) + text.replaceAll('\n', lineEnd);
    done = end;
  }
  return result + source.slice(done);
}

/** As the runners write it. UTF-8 can't hold half a character, nor a template a bare CR. */
export function templateLiteral(text: string): string {
  const escaped = text
    .replace(/[`\\]|\$\{/g, '\\$&')
    .replaceAll('\r', '\\r')
    .replace(/\p{Cs}/gu, escapeCharacter);
  return `\`${escaped}\``;
}
