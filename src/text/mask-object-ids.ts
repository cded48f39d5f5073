import { isObject } from '../core/inspect/kinds';
import { lazy } from '../core/loading/lazy';
import { aBoolean, checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { numberedAs } from '../core/rules/numbering';
import type { Notes } from '../core/rules/rule';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { WORD_START } from '../shapes/boundaries';
import { isPatterned } from '../shapes/patterned';
import { findOutsideCodes } from './find-outside-codes';
import { isOfFakeClock, isOfThisRun } from './this-run';

export interface MaskObjectIdsOptions extends EditionOption {
  /** Masks only ids whose time is of this run, so fixtures stay checked. On by default in edition 3. */
  recent?: boolean;
}

// Both start with their time: from 1999 to 2055 or 2109, or early in 1970 under a fake clock.
const OBJECT_ID = '(?:3[89a-f]|[4-9][\\da-f]|00(?=00))[\\da-f]{22}';
const ULID = '0[0-3](?:[\\dA-HJKMNP-TV-Z]{24}|[\\da-hjkmnp-tv-z]{24})';
const ids = lazy(() => new RegExp(`${WORD_START}(?:${OBJECT_ID}|${ULID})(?![A-Za-z\\d])`, 'g'));

const OBJECT_ID_LENGTH = 24;

/** Whether there are 24 letters and digits in a row. Such a run covers one of every 24th, so few need a look. */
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

const BASE_32 = '0123456789abcdefghjkmnpqrstvwxyz';

/** The time in ms at which an id was made. */
function timeOf(id: string): number {
  if (id.length === OBJECT_ID_LENGTH) return parseInt(id.slice(0, 8), 16) * 1000;
  return [...id.slice(0, 10).toLowerCase()].reduce(
    (time, digit) => time * 32 + BASE_32.indexOf(digit),
    0,
  );
}

/** The 16 digits after the time are random, unless someone typed them: `00000000000000000000000a`. */
function isTyped(id: string): boolean {
  // `ObjectId.createFromTime(now)` ends in zeros, and varies all the same.
  return isPatterned(id.slice(-16)) && !isOfThisRun(timeOf(id), 1000);
}

/** Under a fake clock an id has a fixed time, but still a random end. */
function isRecent(id: string): boolean {
  const time = timeOf(id);
  return isOfThisRun(time, 1000) || (isOfFakeClock(time) && !isTyped(id));
}

/** A long number is no id, and other hex is no ULID. */
function seriesOf(id: string): string | undefined {
  if (id.length > OBJECT_ID_LENGTH) return /[g-z]/i.test(id) ? '[ULID]' : undefined;
  return /[a-f]/.test(id) && !/^(.{1,8})\1+$/.test(id) ? '[ObjectId]' : undefined;
}

function placeholderOf(series: string, id: string, notes: Notes): string {
  return numberedAs(series, id.toLowerCase(), notes);
}

function hexOfObjectId(value: unknown): string | undefined {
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
 * Numbers the MongoDB ObjectIds, as objects and in text, and the ULIDs that this run made. Equal
 * ids get equal numbers.
 *
 * ```ts
 * maskObjectIds({ edition: 3 });
 * // `/orders/${new ObjectId()}` prints "/orders/[ObjectId_1]"
 * ```
 */
export function maskObjectIds(options: MaskObjectIdsOptions = {}): Serializer {
  checkOptions('maskObjectIds', options, { edition: anEdition, recent: aBoolean });
  const { edition = 1, recent = edition >= 3 } = options;
  return toSerializer({
    name: 'maskObjectIds',
    objectsOnly: true,
    change(value, place, notes) {
      const id = place.link === 'child' ? undefined : hexOfObjectId(value);
      return id && (!recent || isRecent(id))
        ? { kind: 'replace', write: () => placeholderOf('[ObjectId]', id, notes) }
        : undefined;
    },
    find: (text) =>
      mayHoldId(text)
        ? findOutsideCodes(text, ids(), ({ 0: id }) => {
            const series = seriesOf(id);
            const varies = series && (recent ? isRecent(id) : !isTyped(id));
            return varies ? (notes) => placeholderOf(series, id, notes) : undefined;
          })
        : undefined,
  });
}
