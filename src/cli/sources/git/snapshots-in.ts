import { isUtf8 } from 'node:buffer';
import { decode } from '../../../files/stored-text';
import { isRunnersFormat, readSnapFile } from '../stored/snap-file';
import { lineAt, UnreadableFile } from '../stored/unreadable-file';
import { alignInline } from './align-inline';
import type { Stored } from './stored';

/** How a file holds snapshots: as entries, in calls, or as its whole text. */
export type Holder = 'snap' | 'source' | 'whole';

type Both<T> = [old: T, now: T];

const CONFLICT = /^(<{7}|>{7})( |$)/gm;

/** The snapshots that the two versions of a file hold. */
export async function snapshotsIn(
  file: string,
  holder: Holder,
  contents: Both<Buffer | undefined>,
): Promise<Both<Stored[]>> {
  const both = <T>(read: (text: string) => T[]): Both<T[]> =>
    texts.map((text) => (text === undefined ? [] : read(text))) as Both<T[]>;
  const texts = contents.map((bytes) => bytes && textOf(bytes, holder));
  const [before = '', after = ''] = texts;
  if (texts[0] === texts[1]) return [[], []];
  if (holder === 'source' && !(before + after).includes('InlineSnapshot')) return [[], []];
  refuseConflicts(before, after);

  if (holder === 'source') {
    const { readInlineSnapshots } = await import('../stored/inline-snapshots');
    return alignInline(file, ...both((source) => readInlineSnapshots(source, file)));
  }
  if (holder === 'snap' && (isRunnersFormat(before) || isRunnersFormat(after))) {
    return both((source) =>
      Array.from(readSnapFile(source), ([name, text]) => ({ file, name, text, key: name })),
    );
  }
  return both((text) => [{ file, name: file.slice(file.lastIndexOf('/') + 1), text, key: '' }]);
}

export function textOf(bytes: Buffer, holder: Holder): string {
  const text = decode(bytes);
  const isUtf16 = text.startsWith('\ufeff') && bytes[0] !== 0xef;
  const isDamaged = !isUtf16 && !isUtf8(bytes);
  if (holder === 'source' ? isDamaged && text.includes('InlineSnapshot') : isDamaged) {
    throw new UnreadableFile('it is no text in UTF-8, or in UTF-16 with a byte-order mark');
  }
  // JavaScript reads a lone CR as a line break too.
  return text.replace(/^\ufeff/, '').replace(holder === 'whole' ? /\r\n/g : /\r\n?/g, '\n');
}

/** Markers that both versions have alike are what a test printed. */
function refuseConflicts(before: string, after: string): void {
  const [old, now] = [before, after].map((text) => [...text.matchAll(CONFLICT)]);
  if (old!.length === now!.length || Math.max(old!.length, now!.length) < 2) return;
  const [text, [first], which] =
    now!.length > old!.length ? [after, now!, 'it'] : [before, old!, 'its old version'];
  throw new UnreadableFile(
    `${which} has conflict markers, from line ${lineAt(text, first!.index)}`,
  );
}
