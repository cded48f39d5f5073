import { builtin } from '../core/loading/node';

// Missing in a browser, where `checkDisk` stops a matcher before it gets here.
export const path = builtin('node:path')!;

/** Loaded on demand: a run that only matches has no use for it. */
const crypto = (): typeof import('node:crypto') => builtin('node:crypto')!;

export function shortHash(text: string | Buffer): string {
  return crypto().createHash('sha256').update(text).digest('hex').slice(0, 12);
}

export function uniqueName(): string {
  return `${process.pid}-${crypto().randomBytes(6).toString('hex')}`;
}

/** `file` as seen from `folder`, with forward slashes on every system. */
export function relativePath(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

export function leavesFolder(relative: string): boolean {
  return relative.split('/').includes('..') || path.isAbsolute(relative);
}
