import { mapThree, type Failing, type Three } from '../sources/snapshot';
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

/** The values that three texts of a snapshot show, or nothing if that isn't certain for each. */
export function readValues(
  { format, hints }: Failing,
  texts: Three<string>,
): Three<unknown> | undefined {
  if (format === 'custom' || format === 'properties') return undefined;
  try {
    return mapThree(texts, (text) => READERS[format](text, hints));
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
