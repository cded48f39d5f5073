// Parts load late, after a test may have mocked these modules. `getBuiltinModule` skips mocks.
import importedPath from 'node:path';

export const path = process.getBuiltinModule?.('node:path') ?? importedPath;

/** Loaded on demand: a run that only matches has no use for it. */
function crypto(): typeof import('node:crypto') {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return process.getBuiltinModule?.('node:crypto') ?? require('node:crypto');
}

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
