import type { WriteStream } from 'node:tty';
import { escapeCharacter } from '../../core/print/invisible';

export type Styles = Record<'bold' | 'dim' | 'red' | 'green', (text: string) => string>;

/** Shows one line in place of the last. An empty one clears it. */
export type Progress = (line: string) => void;

export const isTerminal = (stream: WriteStream): boolean =>
  stream.isTTY && process.env.TERM !== 'dumb';

export function stylesFor(stream: WriteStream): Styles {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const isWanted = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isTerminal(stream);
  const style = (on: number, off: number) => (text: string) =>
    isWanted && !NO_COLOR ? `\x1b[${on}m${text}\x1b[${off}m` : text;
  return { bold: style(1, 22), dim: style(2, 22), red: style(31, 39), green: style(32, 39) };
}

export function progressOn(stream: WriteStream): Progress | undefined {
  if (!isTerminal(stream)) return undefined;
  let last = '';
  return (line) => {
    if (line !== last) stream.write(`\r${line.padEnd(last.length)}${line === '' ? '\r' : ''}`);
    last = line;
  };
}

/** A user's text on one line, with nothing in it that a terminal would act on or leave unseen. */
export function visible(text: string): string {
  return text.replace(
    /(?! |\u200d)[\p{Cc}\p{Cf}\p{Z}]/gu,
    (odd) => ({ '\n': '\\n', '\t': '\\t' })[odd] ?? escapeCharacter(odd),
  );
}
