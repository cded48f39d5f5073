import type { Passing } from '../sources/snapshot';
import { readJson, readMarkdown, readYaml } from './file-formats';
import { readPrinted } from './printed';
import { Unreadable } from './stand-ins';

const READERS = {
  printed: readPrinted,
  json: readJson,
  yaml: readYaml,
  markdown: readMarkdown,
  text: (text: string): unknown => text,
};

/** The values that the texts of a snapshot show, or nothing if that isn't certain for each. */
export function readValues(
  { format, hints }: Passing,
  texts: readonly string[],
): unknown[] | undefined {
  if (format === 'custom' || format === 'properties') return undefined;
  try {
    const values = new Map([...new Set(texts)].map((text) => [text, READERS[format](text, hints)]));
    return texts.map((text) => values.get(text));
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
