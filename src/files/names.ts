import type { Expectation } from '../core/options/checks';
import { shortHash } from './builtins';

const MAX_BYTES = 255;
// Also control characters and half pairs. `\p{…}` would have Unicode tables built as this loads.
const FORBIDDEN = /[<>:"/\\|?*]|[^ -~\xa0-\ud7ff\ue000-\u{10ffff}]/gu;
// Windows reserves these whatever extension follows.
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³])(?= *(\.|$))/i;
const PLAIN_PATH = /^(?!(.*\/)?(con|prn|aux|nul|com\d|lpt\d)\b)[\w-]+(\/[\w-]+)*$/i;

export const anExtension: Expectation = {
  wants: 'an extension of at most 32 letters, digits and dots, such as "json" or ".d.ts"',
  accepts: (value) =>
    typeof value === 'string' && value.length <= 32 && /^(\.?[\w+-]+(\.[\w+-]+)*)?$/.test(value),
};

/** Whether this is a relative path of ordinary segments, which `safeName` would leave as they are. */
export function isPlainPath(path: string): boolean {
  return path.length <= 200 && PLAIN_PATH.test(path);
}

/** One segment of a path, changed only as far as Windows, macOS and Linux need. */
export function safeName(name: string, extension = ''): string {
  const ending = withDot(extension);
  let stem = name.replace(FORBIDDEN, '_').replace(DEVICE, '$&_');
  if (ending === '') stem = stem.replace(/[. ]$/, '_');
  if (Buffer.byteLength(stem + ending) <= MAX_BYTES) return stem + ending;
  const tail = `-${shortHash(name)}${ending}`;
  return firstBytes(stem, MAX_BYTES - tail.length) + tail;
}

export function withDot(extension: string): string {
  return extension === '' || extension.startsWith('.') ? extension : `.${extension}`;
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
