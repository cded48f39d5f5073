// The folders that differ between machines, and where one starts and ends in a text.
import { lazy } from '../core/loading/lazy';
import { builtin } from '../core/loading/node';
import { escapeRegExp } from '../core/rules/patterns';
import { COLOR_CODE } from './escape-codes';

/** Temporary folders besides the machine's own, which tools name on any system. */
export const TEMPORARY_FOLDERS = ['/tmp', '/private/tmp'];

/** The source of a RegExp for an absolute path of any machine, up to a space, quote or bracket. */
export const ABSOLUTE_PATH =
  '(?:(?<![\\w.:/\\\\<*)\\]}-])|(?<=file://))(?:[A-Za-z]:[\\\\/]|/(?!/))[^\\s"\'`<>|:,;()]+';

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
export function withRealPath(label: Folder['label'], folder: string | undefined): Folder[] {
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

const METHOD_OR_FRAGMENT = /(?:\b(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS):? {1,8}["']?|#)$/;
const ROUTE_KEY =
  /(?:url|uri|href|route|endpoint|pathname|pointer|xpath|instancePath|\$ref|\baction)\\?["']? ?[:=] ?\\?["']?$/i;
// `/root/:id`, `/root/{id}`, `/root?page=2`, and XPath's `/root/item[1]`
const ROUTE_PARAMETER = /^(?:\/[\w-]{1,80}){0,8}(?:\/[:{]\w|\?\w+=|\[[\d@])/;

/**
 * Whether a folder at the top, such as `/root` or `/app`, is here the start of a route or pointer:
 * `GET /root/children`, `#/root`. `before` is its line up to it, and `after` the text that follows.
 */
export function isRoute({ label, path }: Folder, before: string, after: string): boolean {
  if (path.lastIndexOf('/') !== 0 || after.startsWith('/.') || before.endsWith('file://'))
    return false;
  if (METHOD_OR_FRAGMENT.test(before)) return true;
  if (label === '<tmp>' || !(ROUTE_KEY.test(before) || ROUTE_PARAMETER.test(after))) return false;
  // The `url` of a database or a module may well be a file's.
  const child = /^\/[\w-]+/.exec(after)?.[0];
  return child === undefined || !builtin('node:fs')?.existsSync(path + child);
}
