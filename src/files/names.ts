import type { Expectation } from '../core/options';
import { shortHash } from './builtins';

const MOST_BYTES = 255;
const FORBIDDEN = /[<>:"/\\|?*\p{Cc}\p{Cs}]/gu;
// Windows reserves these whatever extension follows.
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³])(?= *(\.|$))/i;

export const anExtension: Expectation = {
  wants: 'an extension of at most 32 letters, digits and dots, such as "json" or ".d.ts"',
  accepts: (value) =>
    typeof value === 'string' && value.length <= 32 && /^(\.?[\w+-]+(\.[\w+-]+)*)?$/.test(value),
};

/** One segment of a path, changed only as far as Windows, macOS and Linux need. */
export function safeName(name: string, extension = ''): string {
  const ending = extension === '' || extension.startsWith('.') ? extension : `.${extension}`;
  let stem = name.replace(FORBIDDEN, '_').replace(DEVICE, '$&_');
  if (ending === '') stem = stem.replace(/[. ]$/, '_');
  if (Buffer.byteLength(stem + ending) <= MOST_BYTES) return stem + ending;
  const tail = `-${shortHash(name)}${ending}`;
  return firstBytes(stem, MOST_BYTES - tail.length) + tail;
}

function firstBytes(text: string, bytes: number): string {
  let kept = '';
  for (const character of text) {
    bytes -= Buffer.byteLength(character);
    if (bytes < 0) break;
    kept += character;
  }
  return kept;
}

/** Lower-case words of any script, joined by hyphens. Text without a word becomes its hash. */
export function slug(text: string): string {
  const words = text
    .toLowerCase()
    .normalize('NFC')
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu);
  return words ? words.join('-') : shortHash(text);
}

/** The slug of `name`, then those of `args` unless it ends with them already. */
export function slugWithArguments(name: string, args: readonly string[]): string {
  const base = slug(name);
  const tail = args.map((arg) => `-${slug(arg)}`).join('');
  return `-${base}`.endsWith(tail) ? base : base + tail;
}
