import { isValidDate } from '../core/inspect/kinds';
import { lazy } from '../core/loading/lazy';
import { numberedAs } from '../core/rules/numbering';
import { aBoolean, checkOptions } from '../core/options/checks';
import { anEdition, rowsOf, type EditionOption } from '../core/options/edition';
import type { Notes, Span } from '../core/rules/rule';
import { isChildNode } from '../core/rules/rule-pass';
import { findAll } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { isRecent, isRecentTimestamp } from './this-run';
import { instantOf, isRealDay, patternOf, TIMESTAMP_SHAPES } from '../shapes/dates';

export interface MaskDatesOptions extends EditionOption {
  /** Gives equal instants equal numbers. Off, since two may or may not fall in one millisecond. */
  numbered?: boolean;
  /** Masks only instants between the start of this process and now, so fixed dates stay checked. */
  recent?: boolean;
}

const SHORTEST = '20310301T091244'.length;

function mayHoldTimestamp(text: string): boolean {
  return text.length >= SHORTEST && /\d[:T_]\d/.test(text);
}

// A long log has many finds, so each holds on to as little as it can.
const plain = (): string => '[Date]';

function withNumberOf(instant: unknown, notes: Notes): string {
  return numberedAs('[Date]', instant, notes);
}

/**
 * Masks Dates, and ISO 8601 and HTTP timestamps in text; in edition 2 also those of SQL, logs,
 * file names and `String(date)`. A day without a time and an invalid Date stay visible.
 *
 * ```ts
 * maskDates({ edition: 2 });
 * // 'sent 2031-03-01T09:12:44.120Z' prints "sent [Date]"
 * ```
 */
export function maskDates(options: MaskDatesOptions = {}): Serializer {
  checkOptions('maskDates', options, { edition: anEdition, numbered: aBoolean, recent: aBoolean });
  const { numbered, recent } = options;
  const shapes = rowsOf(TIMESTAMP_SHAPES, options.edition);
  const pattern = lazy(() => patternOf(shapes));

  function writerFor(match: RegExpExecArray): Span['write'] | undefined {
    if (!isRealDay(match[0])) return undefined;
    if (!numbered && !recent) return plain;
    const shape = shapes.find((_, index) => match[index + 1] !== undefined)!;
    const timestamp = shape.standard?.(match[0]) ?? match[0];
    if (recent && !isRecentTimestamp(timestamp)) return undefined;
    return numbered ? (notes) => withNumberOf(instantOf(timestamp), notes) : plain;
  }

  return toSerializer({
    name: 'maskDates',
    objectsOnly: true,
    change: (value, place, notes) =>
      !isChildNode(place) && isValidDate(value) && (!recent || isRecent(+value))
        ? { kind: 'replace', write: numbered ? () => withNumberOf(+value, notes) : plain }
        : undefined,
    find: (text) => (mayHoldTimestamp(text) ? findAll(text, pattern(), writerFor) : undefined),
  });
}
