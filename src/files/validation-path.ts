import { describe, usageError } from '../core/options/errors';
import { leavesFolder, relativePath } from './builtins';
import { isPlainPath, safeName, withDot } from './names';
import type { FilePathResolver } from './resolvers';

export interface ValidationName {
  matcher: string;
  testPath: string;
  titles: readonly string[];
  name: string | undefined;
  extension: string;
  resolve: FilePathResolver;
}

/** Where a file lies inside both the validation and the output folder. */
export function validationPath(request: ValidationName): string {
  const { matcher, testPath, titles, name, extension, resolve } = request;
  // `@cronn/vitest-file-snapshots` also starts a folder at a " > " inside a title.
  const titlePath = titles.some((title) => title.includes(' > '))
    ? titles.flatMap((title) => title.split(' > '))
    : [...titles];
  const resolved: unknown = resolve({ testPath, titlePath, name });
  if (typeof resolved === 'string' && isPlainPath(resolved)) return resolved + withDot(extension);
  const segments = typeof resolved === 'string' ? resolved.split(/[\\/]/) : [];
  const folders = segments.filter((segment) => segment !== '' && segment !== '.');
  const file = folders.pop();
  if (file === undefined || segments.includes('..')) {
    throw usageError(
      `${matcher}() needs "resolveFilePath" to return a path inside the validation folder, but got ${describe(resolved)}.`,
    );
  }
  return [...folders.map((folder) => safeName(folder)), safeName(file, extension)].join('/');
}

export function testPathOf(testDir: string, testFile: string): string {
  const relative = relativePath(testDir, testFile);
  if (leavesFolder(relative)) {
    throw usageError(
      `the test file ${testFile} is outside ${testDir}. Set configure({ testDir }) to a folder that holds all test files.`,
    );
  }
  return relative.replace(/(^|\/)__tests__\//, '$1').replace(/\.(test|spec)\.[cm]?[jt]sx?$/, '');
}
