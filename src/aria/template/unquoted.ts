import { QUOTED_NAME, REGEX_NAME } from './parse-key';
import { looksLikeRegex } from './template';

const NAME = `${QUOTED_NAME.source}|${REGEX_NAME.source}`;
const KEY = `/?[a-z]+(?: *(?:${NAME}))?(?: *\\[[^\\]]*\\])*`;
const ENTRY = new RegExp(`^( *- +)(${KEY})(?:(: +)([^ #].*?)|:? *|:? +#.*)$`, 'i');
const BREAKS_PLAIN_VALUE = /^[@*%`{}\],]|^[-?:]( |$)|:( |$)|^[|>](?![-+\d]*$)/;

export interface Disguised {
  /** As long as the template, so that every position in it stays true. */
  yaml: string;
  /** Where the disguised keys and values start. */
  starts: Set<number>;
}

/**
 * Vitest reads `- button "Step 1: Pay"` and `- text: /Total: \d+/` without the quotes that YAML
 * needs. This puts letters in their place, for the YAML parser to find the structure.
 */
export function disguiseUnquoted(template: string): Disguised {
  const starts = new Set<number>();
  let offset = 0;
  // Lines indented deeper than an entry with a value go on with that value.
  let valueIndent = Infinity;
  const lines = template.split('\n').map((written) => {
    const lineStart = offset;
    offset += written.length + 1;
    const indent = written.search(/\S/);
    if (indent < 0 || indent > valueIndent) return written;

    const [, dash = '', key = '', colon = '', value = ''] = ENTRY.exec(written.trimEnd()) ?? [];
    valueIndent = value || /^ *- +["'].*["']: +[^ #]/.test(written) ? indent : Infinity;
    let line = written;
    const disguise = (start: number, { length }: string): void => {
      starts.add(lineStart + start);
      line = line.slice(0, start) + 'x'.repeat(length) + line.slice(start + length);
    };
    if (/: | #/.test(key)) disguise(dash.length, key);
    const text = unquotedValue(key, value);
    if (text) disguise(dash.length + key.length + colon.length, text);
    return line;
  });
  return { yaml: lines.join('\n'), starts };
}

/** The value without its comment, if YAML would misread or refuse it. */
function unquotedValue(key: string, value: string): string | undefined {
  if (/^["']/.test(value)) return undefined;
  const regex = value.replace(/(?<=\/) +# .*/, '');
  if (looksLikeRegex(regex) && /: |\S #\S/.test(regex)) return regex;
  const text = value.replace(/ +#.*/, '');
  if (!text.startsWith('[')) return BREAKS_PLAIN_VALUE.test(text) ? text : undefined;
  return key === 'text' || key.startsWith('/') ? text : undefined;
}
