import { Document, Scalar, visit } from 'yaml';
import { toPlain } from './plain';

// Unless quoted, these don't read back as themselves: a block that starts with a space, and a BOM.
const NEEDS_QUOTES = /^\n+[ \t]|^[ \t].*\n|\ufeff/s;

export function formatYaml(value: unknown, indent: number): string {
  const document = new Document(toPlain(value), { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'string' && NEEDS_QUOTES.test(node.value)) {
        node.type = Scalar.QUOTE_DOUBLE;
      }
    },
  });
  const text = document.toString({
    indent,
    lineWidth: 0,
    doubleQuotedMinMultiLineLength: Infinity,
  });
  // Blank lines at the end belong to the last string. The end marker makes them count.
  return text.endsWith('\n\n') ? `${text}...\n` : text;
}
