import { isRegExp, tagOf } from './core/inspect/kinds';
import { lazy } from './core/loading/lazy';
import { aListOf, checkArgument, checkOptions, either } from './core/options/checks';
import { anEdition, type EditionOption } from './core/options/edition';
import { describe, usageError } from './core/options/errors';
import { selfDrawn } from './core/rules/rule';
import { registerWrappers } from './runners/any/register-wrappers';
import { drawFolder, folderData } from './values/folder/show';

export interface ReadFolderOptions extends EditionOption {
  /**
   * What to leave out. A glob without a slash, such as `*.map`, names files and folders at any
   * depth. Any other glob, and a RegExp, is tested on the path from the folder.
   */
  ignore?: string | RegExp | readonly (string | RegExp)[];
}

const disk = lazy(() => require('./values/folder/read') as typeof import('./values/folder/read'));

const aPattern = {
  wants: 'a glob or a RegExp',
  accepts: (value: unknown) =>
    isRegExp(value) || (typeof value === 'string' && /^\.?\/*[^/]/.test(value)),
};

/**
 * A folder as a value: its tree, then each text file under its name. Masks reach names and content.
 *
 * ```ts
 * expect(readFolder('dist', { ignore: ['*.map'] })).toMatchSnapshot();
 * // Folder {
 * //   index.js
 * //
 * //   "index.js":
 * //     export const answer = 42;
 * // }
 * ```
 */
export function readFolder(path: string | URL, options: ReadFolderOptions = {}): object {
  checkArgument('readFolder', 'path', path, {
    wants: 'the path or file URL of a folder',
    accepts: (value) =>
      tagOf(value) === '[object URL]'
        ? (value as URL).protocol === 'file:'
        : typeof value === 'string' && value !== '',
  });
  checkOptions('readFolder', options, {
    ignore: either(aPattern, aListOf(aPattern)),
    edition: anEdition,
  });
  const ignore = [options.ignore ?? []].flat();
  const negated = ignore.find((pattern) => typeof pattern === 'string' && pattern.startsWith('!'));
  if (negated) {
    throw usageError(
      `readFolder() can't take back what "ignore" leaves out, as ${describe(negated)} would. Name only what goes, with a RegExp if need be: /(?<!keep)\\.js$/.`,
    );
  }
  const entries = disk().readEntries(path, ignore);
  // So that it prints where no serializer of ours is registered.
  registerWrappers();
  return {
    ...selfDrawn(
      (_, { pass, nestedIndent }) => {
        const lines = drawFolder(entries, pass);
        // Jest diffs a second print without indentation, in which each of our lines would differ.
        // Where that print has more lines than the first, it diffs the first.
        return nestedIndent === '' ? [...lines, ''] : lines;
      },
      (pass) => folderData(entries, pass),
    ),
    toJSON: () => folderData(entries),
  };
}
