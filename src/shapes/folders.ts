import { lazy } from '../core/loading/lazy';
import { builtin } from '../core/loading/node';
import { escapeRegExp } from '../core/rules/patterns';
import { COLOR_CODE } from './escape-codes';

const NAME_CHARACTER = '\\p{L}\\p{N}\\p{M}_~%+\\-';
// Not the tail of a longer path or URL, nor a closing tag. A colour code or `\n` may stand before.
const STARTS = `(?:(?<![${NAME_CHARACTER}./\\\\<)\\]}*])|(?<=file://|${COLOR_CODE}|\\\\[nt]))`;
const ENDS = `(?![${NAME_CHARACTER}@]|\\.[${NAME_CHARACTER}])`;
const WINDOWS_SEPARATOR = '(?:\\\\{1,2}|/)';

export interface Folder {
  label: '<root>' | '<home>' | '<tmp>';
  write(): string;
  path: string;
}

export function isOnWindows(path: string): boolean {
  return !path.startsWith('/') && /^(?:[a-z]:[\\/]|\\\\)/i.test(path);
}

/** A folder under a name as it is given. The top of a file system is none. */
export function folderNamed(label: Folder['label'], name = ''): Folder[] {
  let end = name.length;
  while (name[end - 1] === '/' || name[end - 1] === '\\') end--;
  const path = name.slice(0, end);
  return path.includes('/') || path.includes('\\') ? [{ label, write: () => label, path }] : [];
}

/** A folder under each of its names: on macOS the temporary one lies behind a link. */
export function namesOf(label: Folder['label'], folder: string | undefined): Folder[] {
  const names = new Set([folder]);
  try {
    names.add(builtin('node:fs')?.realpathSync(folder!));
  } catch {
    // A folder that doesn't exist here is still masked under the name that was given.
  }
  return [...names].flatMap((name) => folderNamed(label, name));
}

function sourceOf(folder: string): string {
  const isWindows = isOnWindows(folder);
  const segments = folder.split(isWindows ? /[\\/]/ : '/').map((segment) => {
    const drive = isWindows && /^([a-z]):$/i.exec(segment)?.[1];
    if (drive) return `(?:(?<=file://)/)?[${drive.toLowerCase()}${drive.toUpperCase()}](?::|%3A)`;
    const spellings = new Set([segment, encodeURI(segment).replace(/[#?]/g, encodeURIComponent)]);
    return `(?:${[...spellings].map(escapeRegExp).join('|')})`;
  });
  return segments.join(isWindows ? WINDOWS_SEPARATOR : '/');
}

export interface FolderSearch {
  /** Most texts hold no folder, and this says so several times faster. */
  hint: RegExp;
  /** Its groups are the folders, in their order. */
  pattern(): RegExp;
}

export function searchFor(folders: readonly Folder[]): FolderSearch {
  const choices = folders.map((folder) => `(${sourceOf(folder.path)})`).join('|') || '(?!)';
  return {
    hint: new RegExp(choices),
    pattern: lazy(() => new RegExp(`${STARTS}(?:${choices})${ENDS}`, 'gu')),
  };
}
