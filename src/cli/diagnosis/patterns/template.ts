// A text that varies, as steady stretches with slots between them.
import type { NoiseKind } from '../masks/noise-kinds';
import { alignTexts, type Piece } from './align-texts';
import { mayHoldClock, TIME } from './clocks';
import { isPhrase } from './shapes';

export interface Slot {
  /** What each version has here. */
  texts: string[];
  /** The ready mask that finds it. */
  kind?: NoiseKind;
  isClock?: boolean;
  /** The steady text on either side, up to the next slot. */
  before: string;
  after: string;
  /** Whether `before` starts the text, and `after` ends it. */
  isFirst: boolean;
  isLast: boolean;
}

interface Range {
  start: number;
  end: number;
}

/** What one mask finds in each version. */
export interface Finds {
  kind: NoiseKind;
  ranges: readonly (readonly Range[])[];
}

type Content = Pick<Slot, 'texts' | 'kind' | 'isClock'>;

/** One find, in each version. */
interface Mark extends Content {
  ranges: Range[];
}

/** The slots of the texts, from left to right. Nothing if the texts can't be aligned. */
export function slotsOf(texts: readonly string[], finds: readonly Finds[]): Slot[] | undefined {
  const all: (string | Content)[] = [];
  let read = texts.map(() => 0);
  for (const mark of [...marksIn(texts, finds), undefined]) {
    if (mark?.ranges.some(({ start }, at) => start < read[at]!)) continue;
    const pieces = alignTexts(
      texts.map((text, at) => text.slice(read[at], mark?.ranges[at]!.start)),
    );
    if (!pieces) return undefined;
    for (const piece of joined(pieces).flatMap(withoutAffixes)) {
      all.push(typeof piece === 'string' ? piece : { texts: piece });
    }
    if (!mark) break;
    all.push({ texts: mark.texts, kind: mark.kind, isClock: mark.isClock });
    read = mark.ranges.map(({ end }) => end);
  }

  const steady = [''];
  const contents: Content[] = [];
  for (const part of all) {
    if (typeof part === 'string') steady[contents.length] += part;
    else steady[contents.push(part)] = '';
  }
  return contents.map((content, at) => ({
    ...content,
    before: steady[at]!,
    after: steady[at + 1]!,
    isFirst: at === 0,
    isLast: at === contents.length - 1,
  }));
}

function marksIn(texts: readonly string[], finds: readonly Finds[]): Mark[] {
  const varying = (ranges: Finds['ranges'], content: Partial<Content>): Mark[] =>
    ranges.some(({ length }) => length !== ranges[0]!.length)
      ? []
      : ranges[0]!
          .map((_, index) => ranges.map((own) => own[index]!))
          .map((own) => ({
            ...content,
            ranges: own,
            texts: own.map(({ start, end }, at) => texts[at]!.slice(start, end)),
          }))
          .filter((mark) => mark.texts.some((text) => text !== mark.texts[0]));
  const found = finds
    .flatMap(({ kind, ranges }) => varying(ranges, { kind }))
    .filter(({ kind, texts }) => kind!.isSureOf?.(texts.slice(0, -1)) ?? true);

  let clocks: Mark[] = [];
  if (texts.every(mayHoldClock)) {
    const times = texts.map((text) =>
      Array.from(text.matchAll(TIME), ({ 0: time, index }) => ({
        start: index,
        end: index + time.length,
      })),
    );
    const left = texts[0]!.split('');
    for (const {
      ranges: [own],
    } of found)
      left.fill(' ', own!.start, own!.end);
    // A mask that leaves a part of the day visible would fail tomorrow.
    clocks = varying(times, { isClock: true }).filter(({ ranges: [own] }) =>
      /\d/.test(left.slice(own!.start, own!.end).join('')),
    );
  }
  return [...clocks, ...found].sort((a, b) => a.ranges[0]!.start - b.ranges[0]!.start);
}

/** Makes one slot of two that only a separator divides, or a space between the words of a phrase. */
function joined(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  let gap = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      gap += piece;
      continue;
    }
    const last = result.at(-1);
    const isOne =
      Array.isArray(last) &&
      variesBetweenRuns(last) === variesBetweenRuns(piece) &&
      (/^[-_+/.:]{0,2}$/.test(gap) || (gap === ' ' && isPhrase(last) && isPhrase(piece)));
    if (isOne) result[result.length - 1] = last.map((text, at) => text + gap + piece[at]!);
    else result.push(gap, piece);
    gap = '';
  }
  return [...result, gap];
}

/** The stored version comes last, so the others are those of the runs. */
export const variesBetweenRuns = (texts: readonly string[]): boolean =>
  texts.slice(1, -1).some((text) => text !== texts[0]);

/** Keeps the steady ends of `10.0.7.12`, `user12`, `12px` and `ORD8f3k2a` out of a slot. */
function withoutAffixes(piece: Piece): Piece[] {
  if (typeof piece === 'string') return [piece];
  for (const form of [
    /^(\d+\.\d+\.)(\d[\d.]*)()$/,
    /^(\p{L}*)(\d[\d.,]*)(\p{L}*)$/u,
    /^([A-Z]{3})(\w{6,})()$/,
  ]) {
    const parts = piece.map((text) => form.exec(text));
    const [, prefix, , suffix] = parts[0] ?? [];
    if (parts.every((own) => own && own[1] === prefix && own[3] === suffix)) {
      return [prefix!, parts.map((own) => own![2]!), suffix!];
    }
  }
  return [piece];
}
