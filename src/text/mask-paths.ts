import { lazy } from '../core/loading/lazy';
import { builtin, nodeProcess } from '../core/loading/node';
import { checkOptions } from '../core/options/checks';
import { anEdition, rowsOf, type EditionOption } from '../core/options/edition';
import { describe, usageError } from '../core/options/errors';
import { findAll } from '../core/rules/patterns';
import type { Place } from '../core/rules/place';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Notes, Span } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';
import {
  folderNamed,
  isOnWindows,
  isRoute,
  withRealPath,
  searchFor,
  TEMPORARY_FOLDERS,
  type Folder,
} from '../shapes/folders';
import { PACKAGE_STORES } from '../shapes/package-stores';
import { contextOf } from '../shapes/settings';
import { addRandomEnds } from './paths/temporary-names';

export interface MaskPathsOptions extends EditionOption {
  /** The folder that prints as `<root>`. By default the working directory; in a browser, none. */
  root?: string;
}

const WINDOWS_STEP = /(\\{1,2}|\/)(?:[^\s"'`<>|?*:\\/\p{Cc}]+|$)/uy;

const nothing = (): string => '';
const slash = (): string => '/';
const asRoot = (): string => '<root>';

function absolute(root: string | undefined): string | undefined {
  if (root === undefined) return nodeProcess()?.cwd();
  if (root.startsWith('/') || isOnWindows(root)) return root;
  const path = builtin('node:path');
  if (path) return path.resolve(root);
  throw usageError(
    `maskPaths() can't resolve the root ${describe(root)} in a browser. Give an absolute path.`,
  );
}

/** Adds a span for each backslash in the rest of a Windows path, and returns where the path ends. */
function addSeparators(text: string, folder: string, from: number, spans: Span[]): number {
  // Where backslashes are doubled, as in JSON, a single one starts an escape.
  const isEscaped = folder.includes('\\\\', 2);
  WINDOWS_STEP.lastIndex = from;
  for (let step = WINDOWS_STEP.exec(text); step; step = WINDOWS_STEP.exec(text)) {
    if (isEscaped && step[1] === '\\') break;
    spans.push({ start: step.index, end: step.index + step[1]!.length, write: slash });
    from = WINDOWS_STEP.lastIndex;
  }
  return from;
}

/**
 * Masks the project's, the home and the temporary folder, the random end of `mkdtemp`, and the
 * stores of pnpm and Yarn, in any text.
 *
 * ```ts
 * maskPaths({ edition: 3 });
 * // '/home/ada/shop/src/a.ts' prints "<root>/src/a.ts"
 * ```
 */
export function maskPaths(options: MaskPathsOptions = {}): Serializer {
  checkOptions('maskPaths', options, {
    edition: anEdition,
    root: { wants: 'the path of a folder', accepts: (v) => typeof v === 'string' && v !== '' },
  });
  const stores = rowsOf(PACKAGE_STORES, options.edition);
  const knowsTemporaryNames = (options.edition ?? 1) >= 2;
  const os = builtin('node:os');
  const folders = [
    ...withRealPath('<root>', absolute(options.root)),
    ...withRealPath('<home>', os?.homedir()),
    ...withRealPath('<tmp>', os?.tmpdir()),
    ...(knowsTemporaryNames ? TEMPORARY_FOLDERS : []).flatMap((name) => folderNamed('<tmp>', name)),
  ].sort((a, b) => b.path.length - a.path.length);
  const search = lazy(() => searchFor(folders));

  /** A package in a cache that projects share prints as if it were installed in this one. */
  function writerOf(folder: Folder, text: string, end: number): Span['write'] {
    const holdsPackage = (inHome: RegExp): boolean => ((inHome.lastIndex = end), inHome.test(text));
    const isCache =
      folder.label === '<home>' && stores.some(({ inHome }) => inHome && holdsPackage(inHome()));
    return isCache ? asRoot : folder.write;
  }

  function findFolders(text: string, place: Place | undefined, notes: Notes): Span[] {
    const spans: Span[] = [];
    const pattern = search().pattern();
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const folder = folders.find((_, index) => match[index + 1] !== undefined)!;
      const end = pattern.lastIndex;
      if (isRoute(folder, contextOf(text, match.index, place), text.slice(end, end + 200)))
        continue;
      spans.push({ start: match.index, end, write: writerOf(folder, text, end) });
      if (isOnWindows(folder.path)) pattern.lastIndex = addSeparators(text, match[0], end, spans);
      if (folder.label === '<tmp>' && knowsTemporaryNames)
        addRandomEnds(text, end, folder.path, notes, spans);
    }
    return spans;
  }

  return toSerializer({
    name: 'maskPaths',
    find(text, place, notes) {
      if (!text.includes('/') && !text.includes('\\')) return undefined;
      let spans = search().hint.test(text) ? findFolders(text, place, notes) : undefined;
      for (const { marks, pattern } of stores) {
        if (!marks.some((mark) => text.includes(mark))) continue;
        spans = findAll(text, pattern(), () => nothing)?.concat(spans ?? []) ?? spans;
      }
      return spans?.sort((a, b) => a.start - b.start);
    },
  });
}
