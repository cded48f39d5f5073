import { counted } from '../core/options/counted';
import { shortHash } from './builtins';

/** How messages and reports show a binary file: `1204 bytes, sha256 9f86d081884c`. */
export function describeBytes(bytes: Buffer): string {
  return `${counted(bytes.length, 'byte')}, sha256 ${shortHash(bytes)}`;
}

/** Where two unequal files part. If one is the start of the other, that is where it ends. */
export function firstDifferentByte(a: Buffer, b: Buffer): number {
  let offset = 0;
  while (offset < a.length && a[offset] === b[offset]) offset++;
  return offset;
}
