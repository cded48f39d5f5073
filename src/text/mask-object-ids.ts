import { isObject } from '../core/inspect/kinds';
import { lazy } from '../core/loading/lazy';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { numberedAs } from '../core/rules/numbering';
import { findAll } from '../core/rules/patterns';
import type { Notes } from '../core/rules/rule';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { WORD_START } from '../shapes/boundaries';

// Both start with their time: from 1999 to 2055 or 2109, or early in 1970 under a fake clock.
const OBJECT_ID = '(?:3[89a-f]|[4-9][\\da-f]|00(?=00))[\\da-f]{22}';
const ULID = '0[0-3](?:[\\dA-HJKMNP-TV-Z]{24}|[\\da-hjkmnp-tv-z]{24})';
const ids = lazy(() => new RegExp(`${WORD_START}(?:${OBJECT_ID}|${ULID})(?![A-Za-z\\d])`, 'g'));

const OBJECT_ID_LENGTH = 24;

/** Any run of 24 characters covers one of every 24th, so few need a look. */
function mayHoldId(text: string): boolean {
  for (let at = OBJECT_ID_LENGTH - 1; at < text.length; at += OBJECT_ID_LENGTH) {
    let from = at;
    while (from > at - OBJECT_ID_LENGTH && isLetterOrDigit(text.charCodeAt(from))) from--;
    const last = from + OBJECT_ID_LENGTH;
    if (from === at || last >= text.length) continue;
    let to = at;
    while (to <= last && isLetterOrDigit(text.charCodeAt(to))) to++;
    if (to > last) return true;
  }
  return false;
}

function isLetterOrDigit(code: number): boolean {
  return (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122);
}

/** A long number is no id, and other hex is no ULID. */
function seriesOf(id: string): string | undefined {
  if (id.length > OBJECT_ID_LENGTH) return /[g-z]/i.test(id) ? '[ULID]' : undefined;
  return /[a-f]/.test(id) && !/^(.{1,8})\1+$/.test(id) ? '[ObjectId]' : undefined;
}

function placeholderOf(series: string, id: string, notes: Notes): string {
  return numberedAs(series, id.toLowerCase(), notes);
}

function digitsOf(value: unknown): string | undefined {
  try {
    // With `in`, a Proxy that records each read is left alone.
    if (!isObject(value) || !('toHexString' in value)) return undefined;
    if (value._bsontype !== 'ObjectId' && value._bsontype !== 'ObjectID') return undefined;
    const digits = (value.toHexString as () => unknown)();
    return typeof digits === 'string' ? digits : undefined;
  } catch {
    // A mock, or a Proxy that refuses questions.
    return undefined;
  }
}

/**
 * Numbers MongoDB ObjectIds, as objects and in text, and ULIDs. Equal ids get equal numbers.
 *
 * ```ts
 * maskObjectIds();
 * // '/orders/65f1c0de8b3e4a0012ab34cd' prints "/orders/[ObjectId_1]"
 * ```
 */
export function maskObjectIds(options: EditionOption = {}): Serializer {
  checkOptions('maskObjectIds', options, { edition: anEdition });
  return toSerializer({
    name: 'maskObjectIds',
    objectsOnly: true,
    change(value, place, notes) {
      const id = place.link === 'child' ? undefined : digitsOf(value);
      return id
        ? { kind: 'replace', write: () => placeholderOf('[ObjectId]', id, notes) }
        : undefined;
    },
    find: (text) =>
      mayHoldId(text)
        ? findAll(text, ids(), ({ 0: id }) => {
            const series = seriesOf(id);
            return series ? (notes) => placeholderOf(series, id, notes) : undefined;
          })
        : undefined,
  });
}
