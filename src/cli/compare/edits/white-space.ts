import type { Side } from '../align/steps';
import type { Edit } from './edit';
import type { Recorder } from './recorder';

/** That an edit moves lines to the right or left, as a new wrapper does with all that it holds. */
export interface Shift {
  by: number;
  owner: Edit;
  /** It ends at a line that was indented by less than this. */
  floor: number;
}

/** Adjacent siblings that only one text has, with the white space before each. */
interface Stretch {
  owner: Edit;
  gaps: { before: string[]; after: string[] };
  /** The end of a wrapper among them, which accounts for a new indentation after it. */
  wrapper?: Edit;
}

/** A gap without its indentation. A line of spaces, as a printed `{' '}` is, keeps one. */
const breaksOf = (gap: string): string =>
  gap.slice(0, gap.lastIndexOf('\n') + 1).replace(/\n +/g, '\n ') || gap;

/** Whether the lines of spaces in a gap have all moved as far as the line after them. */
function movesAsOne(from: string, to: string): boolean {
  const [before, after] = [from.split('\n'), to.split('\n')];
  const by = after.at(-1)!.length - before.at(-1)!.length;
  const hasMoved = (line: string, at: number): boolean =>
    line === after[at] ? line === '' : after[at]!.length - line.length === by;
  return by !== 0 && before.length > 2 && breaksOf(from) === breaksOf(to) && before.every(hasMoved);
}

/**
 * Deals with the white space among one list of siblings. What an added, removed or wrapping node
 * brings along belongs to its edit, and any other difference is an edit of its own.
 */
export class WhiteSpace {
  private stretch?: Stretch;
  private readonly shifts: Shift[] = [];

  constructor(
    private readonly recorder: Recorder,
    /** The shift of the siblings' parent. */
    private readonly inherited: Shift | undefined,
    private readonly areAttributes: boolean,
  ) {}

  /** Gives a node that only one text has to `owner`, with the white space before it. */
  take(side: Side, start: number, end: number, owner: Edit): void {
    const { recorder } = this;
    const gap = recorder.texts[side].slice(recorder.at[side], start);
    const stretch = (this.stretch ??= { owner, gaps: { before: [], after: [] } });
    stretch.owner = owner;
    stretch.gaps[side].push(breaksOf(gap));
    if (owner.kind === 'wrap') stretch.wrapper = owner;
    const ends = { before: recorder.at.before, after: recorder.at.after };
    ends[side] = end;
    recorder.advance(ends.before, ends.after, () => owner);
  }

  /** Passes the white space before what both texts have, and gives the shift of its line. */
  reach(before: number, after: number, within: string, isExact = false): Shift | undefined {
    const { recorder, stretch } = this;
    this.stretch = undefined;
    const [from, to] = recorder.peek(before, after);
    const unusual = stretch && unusualGaps(stretch, from, to, this.areAttributes);
    const addSpace = (from: string, to: string): Edit =>
      recorder.add({ kind: 'space', where: 'white space', from, to }, within);
    const spacing = unusual && addSpace(...unusual);
    if (from === to) {
      recorder.skipIfEqual(before, after);
      return from.includes('\n') ? undefined : (this.shifts.at(-1) ?? this.inherited);
    }
    const startsLine = (gap: string, side: Side): boolean =>
      gap.includes('\n') || recorder.at[side] === 0;
    const areLines = startsLine(from, 'before') && startsLine(to, 'after');
    const [indentBefore, indentAfter] = [from, to].map((gap) =>
      areLines ? gap.slice(gap.lastIndexOf('\n') + 1) : '',
    ) as [string, string];
    if (!areLines || !movesAsOne(from, to)) {
      recorder.advance(
        before - indentBefore.length,
        after - indentAfter.length,
        (from, to) =>
          spacing ??
          (stretch && !isExact && isExplained(stretch, from, to)
            ? stretch.owner
            : addSpace(from, to)),
      );
    }
    let shift: Shift | undefined;
    recorder.advance(
      before,
      after,
      () => (shift = this.shiftOf(indentBefore, indentAfter, stretch, within)).owner,
    );
    return areLines ? shift : (this.shifts.at(-1) ?? this.inherited);
  }

  private shiftOf(from: string, to: string, stretch: Stretch | undefined, within: string): Shift {
    const { shifts, inherited } = this;
    const by = to.length - from.length;
    const isShift = by > 0 ? to.startsWith(from) : from.startsWith(to);
    while (shifts.length > 0 && shifts.at(-1)!.floor > from.length) shifts.pop();
    const outer = shifts.at(-1) ?? inherited;
    if (isShift && outer?.by === by) return outer;
    if (isShift && inherited?.by === by) return inherited;
    const more = by - (outer?.by ?? 0);
    const edit = isShift
      ? { from: more < 0 ? from.slice(more) : '', to: more > 0 ? to.slice(-more) : '' }
      : oneLevel(from, to);
    const shown = edit.from || edit.to ? edit : { from, to };
    const owner =
      (isShift && stretch?.wrapper) ||
      this.recorder.add({ kind: 'space', where: 'indentation', ...shown }, within);
    shifts.push({ by, owner, floor: from.length });
    return shifts.at(-1)!;
  }
}

/** Tabs in the place of spaces, or the reverse, are the same edit at any depth. */
function oneLevel(from: string, to: string): { from: string; to: string } {
  const levels = Math.min(from.length, to.length);
  const [before, after] = [from, to].map((indent) => indent.slice(0, indent.length / levels));
  const isEven = before!.repeat(levels) === from && after!.repeat(levels) === to;
  return isEven ? { from: before!, to: after! } : { from, to };
}

/** The blank lines and spaces around a stretch that the other text doesn't have there. */
function unusualGaps(
  { gaps }: Stretch,
  from: string,
  to: string,
  areAttributes: boolean,
): [string, string] | undefined {
  // An attribute needs its space, but one between elements is text.
  const usual = ['', '\n', ...(areAttributes ? [' '] : [])];
  const [before, after] = [
    new Set([...gaps.before, breaksOf(from)]),
    new Set([...gaps.after, breaksOf(to)]),
  ];
  const onlyIn = (own: Set<string>, other: Set<string>): string =>
    [...own].filter((gap) => !usual.includes(gap) && !other.has(gap)).join('…');
  const unusual: [string, string] = [onlyIn(before, after), onlyIn(after, before)];
  return unusual.some(Boolean) ? unusual : undefined;
}

/** Whether the white space around a stretch is what adding or removing it would leave. */
function isExplained({ gaps }: Stretch, from: string, to: string): boolean {
  const [before, after] = [
    new Set([...gaps.before, breaksOf(from)]),
    [...gaps.after, breaksOf(to)],
  ];
  const all = [...before, ...after];
  const isLineBreak = all.includes('\n') && all.every((gap) => gap.length <= 1);
  return isLineBreak || after.some((gap) => before.has(gap));
}
