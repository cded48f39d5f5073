const [NEWLINE, SPACE, QUOTE, COLON, BACKSLASH, TILDE] = [10, 32, 34, 58, 92, 126];

const MEGABYTE = 1024 * 1024;
const BLANKED_AT_ONCE = 16 * 1024;

/**
 * Collects JSON text as bytes. What lies ahead is spaces, so indenting is only skipping. That, and
 * building no strings on the way, makes it quicker than `JSON.stringify` with an indent.
 */
export class JsonBuffer {
  private bytes = Buffer.allocUnsafe(1024).fill(SPACE);
  private end = 0;
  private blankEnd = this.bytes.length;

  /** Memory costs time when it is first touched, so the buffer grows in leaps and is blanked in steps. */
  private makeRoom(more: number): void {
    const needed = this.end + more;
    if (needed > this.bytes.length) {
      const larger = Buffer.allocUnsafe(Math.min(16 * needed, 2 * needed + MEGABYTE));
      this.bytes.copy(larger, 0, 0, this.end);
      this.bytes = larger;
    }
    this.blankEnd = Math.min(needed + BLANKED_AT_ONCE, this.bytes.length);
    this.bytes.fill(SPACE, this.end, this.blankEnd);
  }

  /** ASCII that needs no escaping. */
  addLiteral(text: string): void {
    const { length } = text;
    if (this.end + length > this.blankEnd) this.makeRoom(length);
    const { bytes, end } = this;
    for (let index = 0; index < length; index++) bytes[end + index] = text.charCodeAt(index);
    this.end = end + length;
  }

  /** Ends the line with the one character `mark`, if any, and indents the next. */
  addLine(mark: string, spaces: number): void {
    if (this.end + spaces + 2 > this.blankEnd) this.makeRoom(spaces + 2);
    const { bytes } = this;
    let { end } = this;
    if (mark !== '') bytes[end++] = mark.charCodeAt(0);
    bytes[end] = NEWLINE;
    this.end = end + 1 + spaces;
  }

  addKey(name: string): void {
    this.addString(name);
    if (this.end + 2 > this.blankEnd) this.makeRoom(2);
    this.bytes[this.end] = COLON;
    this.end += 2;
  }

  addString(text: string): void {
    const { length } = text;
    if (this.end + length + 2 > this.blankEnd) this.makeRoom(length + 2);
    const { bytes } = this;
    let { end } = this;
    bytes[end++] = QUOTE;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code < SPACE || code > TILDE || code === QUOTE || code === BACKSLASH) {
        return this.addEscaped(JSON.stringify(text));
      }
      bytes[end++] = code;
    }
    bytes[end] = QUOTE;
    this.end = end + 1;
  }

  private addEscaped(json: string): void {
    if (this.end + 3 * json.length > this.blankEnd) this.makeRoom(3 * json.length);
    this.end += this.bytes.write(json, this.end);
  }

  toBytes(): Buffer {
    return this.bytes.subarray(0, this.end);
  }
}
