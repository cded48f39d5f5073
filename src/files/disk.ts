import { usageError } from '../core/errors';
import { path, uniqueName } from './builtins';
import { withRealFs } from './host';
import { decode } from './stored-text';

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

/** The file's text, or `undefined` if there is no such file. */
export function readText(file: string): string | undefined {
  try {
    return decode(withRealFs((fs) => fs.readFileSync(file)));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw diskError(`couldn't read ${file}`, error);
  }
}

const piece = Buffer.allocUnsafe(64 * 1024);

/** Whether the file has exactly these bytes. For a large one, far quicker than reading its text. */
export function holds(file: string, bytes: Buffer): boolean {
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

/** For a file that each run makes anew, so that a write cut short loses nothing. */
export function writeScratch(file: string, bytes: Buffer): void {
  withRealFs((fs) => {
    if (fs.existsSync(file) && holds(file, bytes)) return;
    try {
      fs.writeFileSync(file, bytes);
    } catch {
      try {
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, bytes);
      } catch (error) {
        throw diskError(`couldn't write ${file}`, error);
      }
    }
  });
}

/** Writes beside the file and then renames, so that no reader ever finds half of it. */
export function writeText(file: string, text: string): void {
  withRealFs((fs) => {
    let temporary: string | undefined;
    try {
      const old = fs.statSync(file, { throwIfNoEntry: false });
      // Renaming onto a link would replace the link instead of the file that it stands for.
      const target = old ? fs.realpathSync(file) : file;
      if (!old) fs.mkdirSync(path.dirname(file), { recursive: true });
      temporary = path.join(path.dirname(target), `.snapsmith-${uniqueName()}.tmp`);
      fs.writeFileSync(temporary, text);
      if (old) fs.chmodSync(temporary, old.mode);
      fs.renameSync(temporary, target);
    } catch (error) {
      if (temporary && fs.existsSync(temporary)) fs.unlinkSync(temporary);
      throw diskError(`couldn't write ${file}, and left it as it was`, error);
    }
  });
}
