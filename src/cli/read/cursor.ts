import { Unreadable } from './stand-ins';

/** Whether what follows a position fits the end of the value that is being read. */
export type Ends = (at: number) => boolean;

const INDENTATION = /\n( *)/y;

/** A position in a printed text, and the steps from it. */
export class Cursor {
  protected at = 0;

  constructor(protected readonly text: string) {}

  protected upTo(mark: string, ends: Ends): string {
    const start = this.at;
    let end = start - 1;
    do end = this.text.indexOf(mark, end + 1);
    while (end >= 0 && !ends(end + mark.length));
    if (end < 0) throw new Unreadable();
    this.at = end + mark.length;
    return this.text.slice(start, end);
  }

  protected nextIndentation(): string {
    const found = this.match(INDENTATION);
    if (!found) throw new Unreadable();
    return found[1]!;
  }

  protected match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  protected take(token: string): boolean {
    const found = this.text.startsWith(token, this.at);
    if (found) this.at += token.length;
    return found;
  }

  protected expect(token: string): void {
    if (!this.take(token)) throw new Unreadable();
  }
}
