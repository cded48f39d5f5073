import type { Stats } from 'node:fs';
import { usageError } from '../core/options/errors';
import { path } from './builtins';
import { withRealFs, type Fs } from './host';
import { decode } from './stored-text';
import { backupOf, clearAbandoned, temporaryIn } from './temporary-files';

const REMEDIES: Record<string, string> = {
  ENOSPC: 'Free some disk space.',
  EDQUOT: 'Free some disk space.',
  EISDIR: 'A folder has that name: give the snapshot another one.',
  ENOTDIR: 'A file has the name of one of its folders: give the snapshot another one.',
  EEXIST: 'A file has the name of one of its folders: give the snapshot another one.',
};

function diskError(what: string, cause: unknown): Error {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  const remedy = REMEDIES[code] ?? 'Check the path and its permissions.';
  return usageError(`${what} (${message}). ${remedy}`, { cause });
}

/** The file's bytes, or `undefined` if there is no such file. */
export function readBytes(file: string): Buffer | undefined {
  try {
    return withRealFs((fs) => fs.readFileSync(file));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw diskError(`couldn't read ${file}`, error);
  }
}

export function readText(file: string): string | undefined {
  const bytes = readBytes(file);
  return bytes && decode(bytes);
}

/** Whether the file has exactly these bytes. For a large one, far quicker than reading it whole. */
export function holds(file: string, bytes: Buffer): boolean {
  const piece = Buffer.allocUnsafe(Math.min(bytes.length + 1, 64 * 1024));
  return withRealFs((fs) => {
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(file, 'r');
      for (let start = 0; ; start += piece.length) {
        const length = fs.readSync(descriptor, piece, 0, piece.length, start);
        const end = Math.min(start + piece.length, bytes.length);
        if (bytes.compare(piece, 0, length, start, end) !== 0) return false;
        if (length < piece.length) return true;
      }
    } catch {
      // Reading or writing it comes next, and reports the cause.
      return false;
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  });
}

// Scratch files are mostly all there or all missing, and a failed call is slow: go by the last one.
let wasScratchMissing = false;

/**
 * For a file that each run makes anew, so that a write cut short loses nothing. With `keepsTime` a
 * watcher that goes by modification times doesn't see it change.
 */
export function writeScratch(file: string, bytes: Buffer, keepsTime = false): void {
  withRealFs((fs) => {
    if (wasScratchMissing && create(fs, file, bytes)) return;
    wasScratchMissing = !fs.existsSync(file);
    if (!wasScratchMissing && holds(file, bytes)) return;
    try {
      if (wasScratchMissing) fs.mkdirSync(path.dirname(file), { recursive: true });
      if (keepsTime && !wasScratchMissing) overwriteUnnoticed(fs, file, bytes);
      else fs.writeFileSync(file, bytes);
    } catch (error) {
      throw diskError(`couldn't write ${file}`, error);
    }
  });
}

/** In place: a file that is renamed onto another counts as new, whatever its time. */
function overwriteUnnoticed(fs: Fs, file: string, bytes: Buffer): void {
  // Within the same millisecond, whether a watcher rounds it or cuts it off.
  const seconds = (Math.round(fs.statSync(file).mtimeMs) + 0.25) / 1000;
  fs.writeFileSync(file, bytes);
  fs.utimesSync(file, seconds, seconds);
}

/** Whether it could write the file as a new one. */
function create(fs: Fs, file: string, bytes: Buffer): boolean {
  try {
    fs.writeFileSync(file, bytes, { flag: 'wx' });
    return true;
  } catch {
    return false;
  }
}

export function removeScratch(file: string): void {
  try {
    withRealFs((fs) => fs.unlinkSync(file));
  } catch {
    // Mostly there is none, and one that stays must not fail a snapshot that matches.
  }
}

/**
 * Writes a stored file, and keeps its mode, owner and links as the runners' `-u` does. Unlike
 * that, it never leaves half a file as the only one: it writes beside the file, and then renames.
 */
export function writeText(file: string, text: string | Buffer): void {
  withRealFs((fs) => {
    let temporary: string | undefined;
    try {
      const old = fs.statSync(file, { throwIfNoEntry: false });
      // Renaming onto a symbolic link would replace the link instead of the file that it stands for.
      const target = old ? fs.realpathSync(file) : file;
      if (!old) fs.mkdirSync(path.dirname(file), { recursive: true });
      clearAbandoned(path.dirname(target));
      temporary = temporaryIn(path.dirname(target));
      fs.writeFileSync(temporary, text);
      if (old && !canReplace(fs, temporary, old)) {
        fs.unlinkSync(temporary);
        return overwrite(fs, target, Buffer.from(text));
      }
      if (old) fs.chmodSync(temporary, old.mode);
      fs.renameSync(temporary, target);
    } catch (error) {
      if (temporary && fs.existsSync(temporary)) fs.unlinkSync(temporary);
      if (error instanceof HalfWritten) {
        throw diskError(`couldn't write ${file}. What it held is in ${error.backup}`, error.cause);
      }
      throw diskError(`couldn't write ${file}, and left it as it was`, error);
    }
  });
}

/** Gives the new file the owner of the old one. Only root can give a file away. */
function canReplace(fs: Fs, temporary: string, old: Stats): boolean {
  // The other names of a file with hard links would keep the old content.
  if (old.isFile() && old.nlink > 1) return false;
  const { uid, gid } = fs.statSync(temporary);
  try {
    if (uid !== old.uid || gid !== old.gid) fs.chownSync(temporary, old.uid, old.gid);
    return true;
  } catch {
    return false;
  }
}

class HalfWritten {
  constructor(
    readonly backup: string,
    readonly cause: unknown,
  ) {}
}

/** Writes into the file itself. Its old content waits in a backup, which a killed run leaves behind. */
function overwrite(fs: Fs, file: string, bytes: Buffer): void {
  const before = fs.readFileSync(file);
  const backup = backupOf(file);
  const descriptor = fs.openSync(file, 'r+');
  // Cut to length last, so that the old content keeps its room on a full disk.
  const put = (content: Buffer): void => {
    for (let done = 0; done < content.length;) {
      done += fs.writeSync(descriptor, content, done, content.length - done, done);
    }
    fs.ftruncateSync(descriptor, content.length);
  };
  let isWhole = true;
  try {
    fs.writeFileSync(backup, before);
    isWhole = false;
    put(bytes);
    isWhole = true;
  } catch (error) {
    try {
      if (!isWhole) put(before);
      isWhole = true;
    } catch {
      throw new HalfWritten(backup, error);
    }
    throw error;
  } finally {
    fs.closeSync(descriptor);
    if (isWhole) removeScratch(backup);
  }
}
