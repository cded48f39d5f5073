// The largest snapshot that we have seen in a real project has 0.3 MB.
const MB = 1024 * 1024;
const MAX_SNAPSHOT_LENGTH = 3 * MB;
const MAX_PARTS = 100_000;

export const MAX_FILE_BYTES = 50 * MB;
export const FILE_TOO_LARGE = `it has changed, but is larger than ${MAX_FILE_BYTES / MB} MB`;

export const TOO_LONG = `is larger than ${MAX_SNAPSHOT_LENGTH / MB} MB, or has over ${MAX_PARTS.toLocaleString('en-US')} lines, tags and attributes`;

/** Each line, tag and attribute becomes a node, which takes far more memory than its text. */
export function isTooLong(text = ''): boolean {
  if (text.length > MAX_SNAPSHOT_LENGTH) return true;
  return text.length > MAX_PARTS && (text.match(/[\n<=]/g)?.length ?? 0) > MAX_PARTS;
}
