/** The text of a file in UTF-8, or in UTF-16 with a byte-order mark. The mark stays in it. */
export function decode(bytes: Buffer): string {
  const mark = bytes.length >= 2 && bytes.length % 2 === 0 ? bytes.readUInt16BE() : 0;
  if (mark === 0xfffe) return bytes.toString('utf16le');
  if (mark === 0xfeff) return Buffer.from(bytes).swap16().toString('utf16le');
  return bytes.toString('utf8');
}

/**
 * Takes out of `stored` what Git or an editor may have done to it: a byte-order mark, CRLF, and
 * another final newline. It matches `received` if the result is equal, and a diff of the two shows
 * only what counts. In a raw text a blank line is content, so just one final newline may differ.
 */
export function undoResaving(stored: string, received: string, isRaw: boolean): string {
  if (stored === received) return stored;
  let text = received.startsWith('\ufeff') ? stored : stored.replace(/^\ufeff/, '');
  if (text.includes('\r\n')) text = withLineEndsOf(received, text);
  const [storedBody, storedEnds] = splitFinalNewlines(text);
  const [receivedBody, receivedEnds] = splitFinalNewlines(received);
  if (isRaw && Math.abs(storedEnds - receivedEnds) > 1) return text;
  const ending = received.slice(receivedBody.length);
  // A CR that was received must be stored too, on the last line as on any other.
  const lostReturn = ending.includes('\r') && storedEnds > 0 && !text.endsWith('\r\n');
  return lostReturn ? text : storedBody + ending;
}

/** Drops the CR of each CRLF in `stored`, except on lines where `received` has one too. */
function withLineEndsOf(received: string, stored: string): string {
  if (!received.includes('\r\n')) return stored.replaceAll('\r\n', '\n');
  const lines = received.split('\n').slice(0, -1);
  let line = 0;
  return stored.replace(/\r?\n/g, (end) => (lines[line++]?.endsWith('\r') === false ? '\n' : end));
}

function splitFinalNewlines(text: string): [body: string, newlines: number] {
  let end = text.length;
  let newlines = 0;
  for (; text[end - 1] === '\n'; newlines++) end -= text[end - 2] === '\r' ? 2 : 1;
  return [text.slice(0, end), newlines];
}
