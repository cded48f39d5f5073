import { createHash } from 'node:crypto';

/** What a report shows in place of a binary file: `1204 bytes, sha256 9f86d081884c7d65`. */
export function describeBinary(bytes: Uint8Array): string {
  const digest = createHash('sha256').update(bytes).digest('hex');
  return `${bytes.length} bytes, sha256 ${digest.slice(0, 16)}`;
}
