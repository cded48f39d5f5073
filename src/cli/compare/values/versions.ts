// Reads the versions of one snapshot back into values, on which the real rules can run.
import { lazy } from '../../../core/loading/lazy';
import type { Passing } from '../../sources/snapshot';
import { parseVersions, type Node } from '../parse/parse';
import { DATA_READERS, withoutTags } from './data-files';
import { unquoted, valueOfTree } from './printed-values';
import { Unreadable } from './stand-ins';

export interface Version {
  /** The text that the ranges of its values and edits are in. */
  text: string;
  /** Parsed on first use, since a snapshot of one string needs it only to show a change. */
  tree(): Node;
  value: unknown;
}

type Source = Pick<Passing, 'format' | 'hints'>;

/** Nothing unless each text can be read with certainty. */
export function readVersions(
  { format, hints = {} }: Source,
  texts: readonly string[],
): Version[] | undefined {
  if (format === 'custom' || format === 'properties') return undefined;
  try {
    if (format !== 'printed') {
      const readData = DATA_READERS[format];
      return readData ? fromData(texts.map((text) => asJson(text, readData))) : asTexts(texts);
    }
    return versionsOf(texts, hints, (text, tree) => {
      if (/^".*"$/s.test(text)) return unquoted(text, hints);
      // A serializer may print a string without quotes. Masks have had their turn by then.
      // In what `readFolder` prints, only the masks for text have a say.
      return hints.isString || /^Folder \{\n[^]*\n {2}".*":\n {4}/.test(text)
        ? text
        : valueOfTree(tree(), hints);
    });
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** For what can't be read: each version is one string. */
export const asTexts = (texts: readonly string[]): Version[] => versionsOf(texts, {}, String);

/** A data file is compared as the JSON that it holds, so that one parser serves every format. */
function asJson(text: string, readData: (text: string) => unknown): string {
  try {
    return JSON.stringify(readData(text), null, 2);
  } catch {
    throw new Unreadable();
  }
}

function fromData(texts: readonly string[]): Version[] {
  return versionsOf(texts, {}, (text, tree) =>
    text[0] === '"' ? JSON.parse(text) : withoutTags(valueOfTree(tree(), {}, true)),
  );
}

/** Equal texts share one version. */
function versionsOf(
  texts: readonly string[],
  hints: NonNullable<Source['hints']>,
  valueOf: (text: string, tree: () => Node) => unknown,
): Version[] {
  const trees = lazy(() => parseVersions(texts, hints));
  const known = new Map<string, Version>();
  return texts.map((text, at) => {
    const tree = (): Node => trees()[at]!;
    if (!known.has(text)) known.set(text, { text, tree, value: valueOf(text, tree) });
    return known.get(text)!;
  });
}
