import { tagOf } from '../core/inspect/kinds';
import { anInteger, checkOptions, either } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import { bytesOf, digestOf, hexOf, isBinary, readableText, utf8Of, withSigns } from './bytes/bytes';

export interface PrintBytesOptions extends EditionOption {
  /** The most bytes to print in full. By default 512. */
  maxLength?: number;
}

const BYTES_PER_ROW = 16;
const PREVIEW_BYTES = 4 * BYTES_PER_ROW;

/**
 * Prints a Buffer, a typed array or an ArrayBuffer as its text or as a hex dump. A long one shows
 * its length, start and digest.
 *
 * ```ts
 * printBytes();
 * // Buffer.from('hello') prints Buffer "hello"
 * ```
 */
export function printBytes(options: PrintBytesOptions = {}): Serializer {
  const noLimit = { wants: 'Infinity', accepts: (value: unknown) => value === Infinity };
  checkOptions('printBytes', options, {
    maxLength: either(anInteger(0), noLimit),
    edition: anEdition,
  });
  const { maxLength = 512 } = options;

  return toSerializer({
    name: 'printBytes',
    claims: isBinary,
    draw(value, place, pass) {
      if (!isBinary(value)) return undefined;
      const name = value.constructor.name;
      const found = mayBeText(value) ? readableText(bytesOf(value)) : undefined;
      // Text with a literal ␍ or ␛ is dumped, or it would print like text with the control code.
      const text =
        found === undefined || /[␍␛]/.test(found) ? undefined : pass.maskText(found, place);
      // Masked first, or noise would come back through the length and the digest.
      const bytes = text === undefined || text === found ? bytesOf(value) : utf8Of(text);
      const isLong = bytes.length > maxLength;
      if (text !== undefined && !isLong) return `${name} ${quote(text)}`.split('\n');

      const shown = isLong ? Math.min(PREVIEW_BYTES, maxLength) : bytes.length;
      const lines =
        text === undefined
          ? dump(bytes.subarray(0, shown))
          : quote([...text.slice(0, 2 * shown)].slice(0, shown).join('')).split('\n');
      if (isLong) lines.push(`… ${digestOf(bytes)}`);
      const heading = `${name} (${bytes.length} ${bytes.length === 1 ? 'byte' : 'bytes'})`;
      if (lines.length === 0) return [`${heading} []`];
      return [`${heading} [`, ...lines.map((line) => line && `  ${line}`), ']'];
    },
  });
}

/** A Uint16Array or an image's Uint8ClampedArray is no text, even if its bytes spell one. */
function mayBeText(value: object): boolean {
  return !ArrayBuffer.isView(value) || /Uint8Array|DataView/.test(tagOf(value));
}

function quote(text: string): string {
  return `"${withSigns(text)}"`;
}

function dump(bytes: Uint8Array): string[] {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_PER_ROW) {
    const row = bytes.subarray(start, start + BYTES_PER_ROW);
    const letters = String.fromCharCode(...row).replace(/[^ -~]/g, '.');
    lines.push(
      `${start.toString(16).padStart(4, '0')}  ${hexOf(row).padEnd(3 * BYTES_PER_ROW)} |${letters}|`,
    );
  }
  return lines;
}
