const [NEWLINE, SPACE, QUOTE, BACKSLASH, TILDE] = [10, 32, 34, 92, 126];
const { stringify } = JSON;

/**
 * Collects JSON text as bytes. It starts out as spaces, so indenting is only skipping ahead. That,
 * and building no strings on the way, makes it quicker than `JSON.stringify` with an indent.
 */
export class JsonBuffer {
  private bytes = Buffer.alloc(1024, SPACE);
  private end = 0;
  private isAscii = true;

  private reserve(more: number): Buffer {
    if (this.end + more > this.bytes.length) {
      const larger = Buffer.alloc(2 * (this.end + more), SPACE);
      this.bytes.copy(larger, 0, 0, this.end);
      this.bytes = larger;
    }
    return this.bytes;
  }

  /** ASCII that needs no escaping. */
  addLiteral(text: string): void {
    const bytes = this.reserve(text.length);
    let { end } = this;
    for (let index = 0; index < text.length; index++) bytes[end++] = text.charCodeAt(index);
    this.end = end;
  }

  /** Ends the line with the one character `mark`, if any, and indents the next. */
  addLine(mark: string, spaces: number): void {
    const bytes = this.reserve(spaces + 2);
    if (mark) bytes[this.end++] = mark.charCodeAt(0);
    bytes[this.end] = NEWLINE;
    this.end += 1 + spaces;
  }

  addString(text: string): void {
    const bytes = this.reserve(text.length + 2);
    let { end } = this;
    bytes[end++] = QUOTE;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < SPACE || code > TILDE || code === QUOTE || code === BACKSLASH) {
        return this.addEscaped(stringify(text));
      }
      bytes[end++] = code;
    }
    bytes[end++] = QUOTE;
    this.end = end;
  }

  private addEscaped(json: string): void {
    const written = this.reserve(3 * json.length).write(json, this.end);
    this.isAscii &&= written === json.length;
    this.end += written;
  }

  toString(): string {
    return this.bytes.toString(this.isAscii ? 'latin1' : 'utf8', 0, this.end);
  }
}
