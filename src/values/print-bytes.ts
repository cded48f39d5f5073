import { tagOf } from '../core/inspect/kinds';
import { anInteger, checkOptions, either } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import { bytesOf, digestOf, hexOf, isBinary, textOf, utf8Of, withSigns } from './bytes/bytes';

export interface PrintBytesOptions extends EditionOption {
  /** The most bytes to print in full. By default 512. */
  maxLength?: number;
}

const ROW = 16;
const START = 4 * ROW;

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
      const found = mayBeText(value) ? textOf(bytesOf(value)) : undefined;
      // Text that holds our signs for control codes would read like text that holds the codes.
      const text =
        found === undefined || /[␍␛]/.test(found) ? undefined : pass.maskText(found, place);
      // Masked first, or noise would come back through the length and the digest.
      const bytes = text === undefined || text === found ? bytesOf(value) : utf8Of(text);
      const isLong = bytes.length > maxLength;
      if (text !== undefined && !isLong) return `${name} ${quote(text)}`.split('\n');

      const shown = isLong ? Math.min(START, maxLength) : bytes.length;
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

/** Wider numbers and pixels that happen to be letters are no text. */
function mayBeText(value: object): boolean {
  return !ArrayBuffer.isView(value) || /Uint8Array|DataView/.test(tagOf(value));
}

function quote(text: string): string {
  return `"${withSigns(text)}"`;
}

function dump(bytes: Uint8Array): string[] {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; start += ROW) {
    const row = bytes.subarray(start, start + ROW);
    const letters = String.fromCharCode(...row).replace(/[^ -~]/g, '.');
    lines.push(
      `${start.toString(16).padStart(4, '0')}  ${hexOf(row).padEnd(3 * ROW)} |${letters}|`,
    );
  }
  return lines;
}
