/* eslint-disable no-control-regex */

// A little more than YAML requires is quoted, exactly where Playwright quotes it.
const BREAKS_PLAIN_TEXT =
  /^$|^[\s\-?,&*!|>@%#"'[\]]|\s$|:(\s|$)|\s#|[{}`\x00-\x08\n-\x1f\x7f-\x9f\ufffe\uffff\p{Cs}]/u;
const READS_AS_KEYWORD = /^(y|n|yes|no|true|false|on|off|null|~|[-+]?\.inf|\.nan)$/i;
const NEEDS_ESCAPE = /["\\\x00-\x1f\x7f-\x9f\ufffe\uffff\p{Cs}]/gu;
const UNPRINTABLE = /[\x7f-\x9f\ufffe\uffff]/;
const SHORT_ESCAPES = '"\\\b\f\n\r\t';

function needsQuotes(text: string): boolean {
  return BREAKS_PLAIN_TEXT.test(text) || READS_AS_KEYWORD.test(text) || !Number.isNaN(Number(text));
}

export function yamlKey(key: string): string {
  // YAML takes these characters only as escapes, which single quotes don't have.
  if (UNPRINTABLE.test(key)) return yamlValue(key);
  return needsQuotes(key) ? `'${key.replaceAll("'", "''")}'` : key;
}

export function yamlValue(text: string): string {
  return needsQuotes(text) ? `"${text.replace(NEEDS_ESCAPE, escapeCharacter)}"` : text;
}

function escapeCharacter(character: string): string {
  if (SHORT_ESCAPES.includes(character)) return JSON.stringify(character).slice(1, -1);
  const code = character.charCodeAt(0).toString(16);
  return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
}
