import { isValidDate } from '../core/inspect/kinds';
import { aBoolean, checkOptions } from '../core/options/checks';
import { anEdition, rowsOf, type EditionOption } from '../core/options/edition';
import { withNumber } from '../core/rules/numbering';
import { findAll } from '../core/rules/patterns';
import type { Notes, Span } from '../core/rules/rule';
import { isChildNode } from '../core/rules/rule-pass';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import {
  instantOf,
  isRealDay,
  placeholderOf,
  readingsOf,
  searchFor,
  TIMESTAMP_SHAPES,
} from '../shapes/dates';
import { isOfThisProcess, isOfThisRun, realClock, recentYears } from './this-run';

export interface MaskDatesOptions extends EditionOption {
  /** Gives equal instants equal numbers. Off, since two may or may not fall in one millisecond. */
  numbered?: boolean;
  /** Masks only instants of this run, so fixed dates stay checked. On by default in edition 3. */
  recent?: boolean;
}

const MAX_REMEMBERED = 1000;

const DATE = '[Date]';
const asDate = (): string => DATE;

/** All forms share one series, so that a Date and its JSON get one number. */
function withNumberOf(placeholder: string, instant: unknown, notes: Notes): string {
  return withNumber(placeholder, notes.numberOf(DATE, instant));
}

/**
 * Masks the Dates and timestamps of this run, each form with its own placeholder. The dates of
 * fixtures, a day without a time and an invalid Date stay visible.
 *
 * ```ts
 * maskDates({ edition: 3 });
 * // `sent ${new Date().toISOString()}` prints "sent [ISO_DATE]"
 * ```
 */
export function maskDates(options: MaskDatesOptions = {}): Serializer {
  checkOptions('maskDates', options, { edition: anEdition, numbered: aBoolean, recent: aBoolean });
  const { edition = 1, numbered, recent = edition >= 3 } = options;
  const shapes = rowsOf(TIMESTAMP_SHAPES, edition);
  const search = searchFor(shapes);
  const isRecent = edition >= 3 ? isOfThisRun : isOfThisProcess;
  const maskedSeconds = new Map<string, Span['write']>();

  function isRecentTimestamp(timestamp: string): boolean {
    const { readings, unit } = readingsOf(timestamp);
    return readings.some((reading) => isRecent(realClock().parse(reading), unit));
  }

  function writerFor(match: RegExpExecArray): Span['write'] | undefined {
    if (!isRealDay(match[0])) return undefined;
    if (edition < 3 && !numbered && !recent) return asDate;
    const shape = shapes.find((_, index) => match[index + 1] !== undefined)!;
    const timestamp = shape.standard?.(match[0]) ?? match[0];
    if (recent && !isRecentTimestamp(timestamp)) return undefined;
    const placeholder = edition >= 3 ? placeholderOf(shape, timestamp) : DATE;
    if (!numbered) return () => placeholder;
    return (notes) => withNumberOf(placeholder, instantOf(timestamp), notes);
  }

  /**
   * Reading a timestamp costs several times as much as finding it. Most fixtures are of another
   * year, and the timestamps of a run fall in a few seconds, each of which is read once.
   */
  function quickWriterFor(match: RegExpExecArray, notes: Notes): Span['write'] | undefined {
    // Only what is masked is remembered, since a time in the future will be of this run later.
    const second = match[0].replace(/(?<=:\d\d)\.\d+/, '');
    if (maskedSeconds.has(second)) return maskedSeconds.get(second);
    const isOfYear = (year: string): boolean => second.includes(year);
    if (recent && !notes.memo(recentYears, recentYears).some(isOfYear)) return undefined;
    const writer = writerFor(match);
    if (maskedSeconds.size >= MAX_REMEMBERED) maskedSeconds.clear();
    if (writer) maskedSeconds.set(second, writer);
    return writer;
  }
  const findWriter = edition >= 3 && !numbered ? quickWriterFor : writerFor;

  return toSerializer({
    name: 'maskDates',
    objectsOnly: true,
    change: (value, place, notes) =>
      !isChildNode(place) && isValidDate(value) && (!recent || isRecent(+value, 1))
        ? { kind: 'replace', write: numbered ? () => withNumberOf(DATE, +value, notes) : asDate }
        : undefined,
    find: (text, _, notes) =>
      search.mayMatch(text)
        ? findAll(text, search.pattern(), (match) => findWriter(match, notes))
        : undefined,
  });
}
