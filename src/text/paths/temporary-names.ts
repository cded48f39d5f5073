import { builtin, nodeProcess } from '../../core/loading/node';
import { numberedAs } from '../../core/rules/numbering';
import type { Notes, Span } from '../../core/rules/rule';
import { isPlainWord, looksRandom } from '../../shapes/looks-random';

const RANDOM_LENGTH = 6;
const MAX_DEPTH = 4;
// A full stop at its end belongs to the sentence.
const STEP = /(?:\\{1,2}|\/)([\p{L}\p{N}_.@+~-]{0,254}[\p{L}\p{N}_])/uy;

type OnDisk = 'missing' | 'private' | 'other';

/** `mkdtemp` makes a folder for its owner alone, which `mkdir` doesn't under a usual umask. */
function onDiskAt(path: string): OnDisk {
  try {
    const stats = builtin('node:fs')?.lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return 'missing';
    const isPrivate = stats.isDirectory() && (stats.mode & 0o777) === 0o700;
    return isPrivate && (nodeProcess()!.umask() & 0o077) !== 0o077 ? 'private' : 'other';
  } catch {
    return 'missing';
  }
}

/** Tools keep `.config` or `credentials` to their owner too. */
function isPrivateByChoice(name: string): boolean {
  return isPlainWord(name.replace(/^\./, ''));
}

function endsAtRandom(name: string): boolean {
  const [prefix, end] = [name.slice(0, -RANDOM_LENGTH), name.slice(-RANDOM_LENGTH)];
  if (/(?:^|[-_.])$/.test(prefix)) return looksRandom(end);
  // With nothing between the two, the random part could be the end of a longer word or digest.
  const word = /(?:^|[-_.])([a-z]+)$/.exec(prefix)?.[1];
  return word !== undefined && /[^\da-f]/.test(end) && looksRandom(word + end);
}

/**
 * Adds a span for what `mkdtemp` added to a name, in the path that follows the temporary folder.
 * The disk tells where a name doesn't: six random letters can read as a word.
 */
export function addRandomEnds(
  text: string,
  from: number,
  folder: string,
  notes: Notes,
  spans: Span[],
): void {
  const seen = notes.memo(onDiskAt, () => new Map<string, { onDisk: OnDisk; isRandom: boolean }>());
  for (let depth = 0, path = folder; depth < MAX_DEPTH; depth++) {
    STEP.lastIndex = from;
    const name = STEP.exec(text)?.[1];
    if (name === undefined) return;
    from = STEP.lastIndex;
    path += `/${name}`;
    if (!seen.has(path)) {
      const onDisk = onDiskAt(path);
      const isRandom =
        /[A-Za-z\d]{6}$/.test(name) &&
        ((onDisk === 'private' && !isPrivateByChoice(name)) || (depth === 0 && endsAtRandom(name)));
      seen.set(path, { onDisk, isRandom });
    }
    const { onDisk, isRandom } = seen.get(path)!;
    if (isRandom) {
      const write: Span['write'] = (numbers) =>
        numberedAs('[RANDOM]', name.slice(-RANDOM_LENGTH), numbers);
      spans.push({ start: from - RANDOM_LENGTH, end: from, write });
    }
    if (onDisk === 'missing') return;
  }
}
