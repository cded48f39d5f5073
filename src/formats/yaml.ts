import { stringify } from 'yaml';
import { toPlain } from './plain';

export function formatYaml(value: unknown, indent: number): string {
  const text = stringify(toPlain(value), {
    indent,
    aliasDuplicateObjects: false,
    lineWidth: 0,
    doubleQuotedMinMultiLineLength: Infinity,
  });
  // Blank lines at the end belong to the last string. The end marker makes them count.
  return text.endsWith('\n\n') ? `${text}...\n` : text;
}
