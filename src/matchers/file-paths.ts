import { checkArgument } from '../core/options/checks';
import { sharedSettings } from '../core/options/settings';
import { path } from '../files/builtins';
import type { Configuration } from './configure';

/** The file that a matcher's `path` argument names, from the folder of the test file. */
export function fileAt(matcher: string, testFile: string, filePath: unknown): string {
  const example = matcher === 'toMatchBinaryFile' ? 'logo.png' : 'page.html';
  checkArgument(matcher, 'path', filePath, {
    wants: `the path of a file, such as "./out/${example}"`,
    accepts: (value) => typeof value === 'string' && /[^\\/]$/.test(value),
  });
  return path.resolve(path.dirname(testFile), filePath as string);
}

/** Where the matchers put what a run received. */
export function outputFolder(root: string): string {
  return path.resolve(root, sharedSettings<Configuration>().outputDir ?? 'data/test/output');
}
