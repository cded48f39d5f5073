// Reads a folder from the disk, for `readFolder()`.
import picomatch from 'picomatch';
import { builtin, nodeProcess } from '../../core/loading/node';
import { usageError } from '../../core/options/errors';
import { tester } from '../../core/rules/patterns';
import { digestOf, readableText, utf8Of } from '../bytes/bytes';

/** What there is to check of a file or link. A socket or a named pipe is `special`. */
export interface Facts {
  text?: string;
  /** Set where a text file starts with a byte order mark. */
  encoding?: string;
  size?: number;
  digest?: string;
  executable?: true;
  link?: string;
  special?: true;
}

export interface Entry {
  /** From the folder that was asked for, with forward slashes. */
  path: string;
  facts: Facts;
  /** Only a folder has them. */
  children?: Entry[];
}

const MAX_ENTRIES = 2000;
const MAX_MEGABYTES = 10;
const OWNER_MAY_RUN = 0o100;

export function readEntries(folder: string | URL, ignore: readonly (string | RegExp)[]): Entry[] {
  if (!nodeProcess()) throw usageError("readFolder() needs Node's file system. Call it in Node.");
  const fs = builtin('node:fs')!;
  const { join, resolve } = builtin('node:path')!;
  const root =
    typeof folder === 'string' ? resolve(folder) : builtin('node:url')!.fileURLToPath(folder.href);
  const refusal = (problem: string, cause?: unknown): Error =>
    usageError(`readFolder() can't take ${root}: ${problem}`, { cause });

  const matchers = ignore.map(matcherOf);
  const files: Entry[] = [];
  let count = 0;
  let bytes = 0;

  function list(parent: string): Entry[] {
    const paths = fs.readdirSync(join(root, parent)).map((name) => parent + name);
    return paths.filter((path) => !matchers.some((matches) => matches(path))).map(entryAt);
  }

  function entryAt(path: string): Entry {
    if (path.includes('\ufffd') && !fs.lstatSync(join(root, path), { throwIfNoEntry: false })) {
      throw refusal(`the name ${path} is not UTF-8. Rename it, or add it to "ignore".`);
    }
    const stats = fs.lstatSync(join(root, path));
    if (stats.isFile()) bytes += stats.size;
    if (++count > MAX_ENTRIES || bytes > MAX_MEGABYTES * 1e6) {
      const limit = count > MAX_ENTRIES ? `${MAX_ENTRIES} entries` : `${MAX_MEGABYTES} MB`;
      throw refusal(
        `it passes the limit of ${limit} at ${path}. Leave some out with "ignore", as in { ignore: ['node_modules', '*.map'] }.`,
      );
    }
    if (stats.isDirectory()) return { path, facts: {}, children: list(`${path}/`) };
    if (stats.isSymbolicLink()) return { path, facts: { link: fs.readlinkSync(join(root, path)) } };
    if (!stats.isFile()) return { path, facts: { special: true } };
    const file: Entry = { path, facts: stats.mode & OWNER_MAY_RUN ? { executable: true } : {} };
    files.push(file);
    return file;
  }

  try {
    const stats = fs.statSync(root, { throwIfNoEntry: false });
    if (!stats)
      throw refusal('there is no such folder. Check the path, and wait for what writes it.');
    if (!stats.isDirectory()) throw refusal('it is a file. Give its folder, or read it with fs.');
    const entries = list('');
    if (entries.length === 0) {
      throw refusal(
        fs.readdirSync(root).length > 0
          ? '"ignore" leaves nothing of it to check. Ignore less.'
          : 'it is empty, so nothing would be checked. Wait for what writes it.',
      );
    }
    // Only now, so that a folder past the limit is refused before any file is read.
    for (const { path, facts } of files) {
      Object.assign(facts, contentOf(fs.readFileSync(join(root, path))));
    }
    return entries;
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall
      ? refusal(`${message}. Make that readable, or add it to "ignore".`, error)
      : error;
  }
}

/** As in .gitignore, `*.map` and `cache/` match at any depth, and `/cache` and `a/b` from the top. */
function matcherOf(pattern: string | RegExp): (path: string) => boolean {
  if (typeof pattern !== 'string') return tester(pattern);
  const glob = pattern.replace(/\/+$/, '');
  const matches = picomatch(glob.replace(/^\.?\//, ''), { dot: true, windows: false });
  return (path) => matches(glob.includes('/') ? path : path.slice(path.lastIndexOf('/') + 1));
}

function contentOf(bytes: Buffer): Facts {
  const mark = bytes.toString('hex', 0, 2);
  const isUtf16 = (mark === 'fffe' || mark === 'feff') && bytes.length % 2 === 0;
  const text = readableText(isUtf16 ? utf16ToUtf8(bytes, mark === 'feff') : bytes);
  // A lone surrogate has become U+FFFD, which would hide a change.
  if (text === undefined || (isUtf16 && text.includes('\ufffd'))) {
    return { size: bytes.length, digest: digestOf(bytes) };
  }
  if (!text.startsWith('\ufeff')) return { text };
  const encoding = isUtf16 ? `UTF-16${mark === 'feff' ? 'BE' : 'LE'}` : 'UTF-8 with BOM';
  return { encoding, text: text.slice(1) };
}

function utf16ToUtf8(bytes: Buffer, isBigEndian: boolean): Uint8Array {
  return utf8Of((isBigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le'));
}
