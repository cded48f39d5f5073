import type { Occurrence } from '../group/change';
import type { Recorder } from './recorder';

/** That an edit moves lines to the right, or to the left. */
export interface Shift {
  by: number;
  owner: Occurrence;
  /** It ends at a line that was indented by less than this. */
  floor: number;
}

/** Adjacent siblings that only one text has, with the white space before each. */
interface Run {
  owner: Occurrence;
  gaps: { old: string[]; now: string[] };
  /** The end of a wrapper among them, which accounts for a new indentation after it. */
  wrapper?: Occurrence;
}

/** A gap without its indentation. A line of spaces, as a printed `{' '}` is, keeps one. */
const breaksOf = (gap: string): string =>
  gap.slice(0, gap.lastIndexOf('\n') + 1).replace(/\n +/g, '\n ') || gap;

/** Whether the lines of spaces in a gap have all moved as far as the line after them. */
function movesAsOne(from: string, to: string): boolean {
  const [old, now] = [from.split('\n'), to.split('\n')];
  const by = now.at(-1)!.length - old.at(-1)!.length;
  const hasMoved = (line: string, at: number): boolean =>
    line === now[at] ? line === '' : now[at]!.length - line.length === by;
  return by !== 0 && old.length > 2 && breaksOf(from) === breaksOf(to) && old.every(hasMoved);
}

/**
 * Deals with the white space among one list of siblings. What an added, removed or wrapping node
 * brings along belongs to its edit, and any other difference is an edit of its own.
 */
export class Layout {
  private run?: Run;
  private readonly shifts: Shift[] = [];

  constructor(
    private readonly recorder: Recorder,
    /** The shift of the siblings' parent. */
    private readonly inherited: Shift | undefined,
  ) {}

  /** Gives a node that only one text has to `owner`, with the white space before it. */
  take(side: 'old' | 'now', start: number, end: number, owner: Occurrence): void {
    const { recorder } = this;
    const gap = (side === 'old' ? recorder.before : recorder.after).slice(recorder[side], start);
    const run = (this.run ??= { owner, gaps: { old: [], now: [] } });
    run.owner = owner;
    run.gaps[side].push(breaksOf(gap));
    if (owner.kind === 'wrap') run.wrapper = owner;
    const ends = { old: recorder.old, now: recorder.now, [side]: end };
    recorder.advance(ends.old, ends.now, () => owner);
  }

  /** Passes the white space before what both texts have, and gives the shift of its line. */
  reach(old: number, now: number, within: string, isExact = false): Shift | undefined {
    const { recorder, run } = this;
    this.run = undefined;
    const [from, to] = recorder.peek(old, now);
    const unusual = run && unusualGaps(run, from, to);
    const addSpace = (from: string, to: string): Occurrence =>
      recorder.add({ kind: 'space', where: 'white space', from, to }, within);
    const spacing = unusual && addSpace(...unusual);
    if (from === to) {
      recorder.skipIfEqual(old, now);
      return from.includes('\n') ? undefined : (this.shifts.at(-1) ?? this.inherited);
    }
    const startsLine = (gap: string, side: 'old' | 'now'): boolean =>
      gap.includes('\n') || recorder[side] === 0;
    const areLines = startsLine(from, 'old') && startsLine(to, 'now');
    const [oldIndent, nowIndent] = [from, to].map((gap) =>
      areLines ? gap.slice(gap.lastIndexOf('\n') + 1) : '',
    ) as [string, string];
    if (!areLines || !movesAsOne(from, to))
      recorder.advance(
        old - oldIndent.length,
        now - nowIndent.length,
        (from, to) =>
          spacing ??
          (run && !isExact && isExplained(run, from, to) ? run.owner : addSpace(from, to)),
      );
    let shift: Shift | undefined;
    recorder.advance(
      old,
      now,
      () => (shift = this.shiftOf(oldIndent, nowIndent, run, within)).owner,
    );
    return areLines ? shift : (this.shifts.at(-1) ?? this.inherited);
  }

  private shiftOf(from: string, to: string, run: Run | undefined, within: string): Shift {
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
      (isShift && run?.wrapper) ||
      this.recorder.add({ kind: 'space', where: 'indentation', ...shown }, within);
    shifts.push({ by, owner, floor: from.length });
    return shifts.at(-1)!;
  }
}

/** Tabs in the place of spaces, or the reverse, are the same edit at any depth. */
function oneLevel(from: string, to: string): { from: string; to: string } {
  const levels = Math.min(from.length, to.length);
  const [old, now] = [from, to].map((indent) => indent.slice(0, indent.length / levels));
  const isEven = old!.repeat(levels) === from && now!.repeat(levels) === to;
  return isEven ? { from: old!, to: now! } : { from, to };
}

/** The blank lines and spaces around a run that the other text doesn't have there. */
function unusualGaps({ gaps, owner }: Run, from: string, to: string): [string, string] | undefined {
  // An attribute needs its space, but one between elements is text.
  const usual = ['', '\n', ...(owner.kind === 'attribute' || owner.kind === 'class' ? [' '] : [])];
  const [old, now] = [new Set([...gaps.old, breaksOf(from)]), new Set([...gaps.now, breaksOf(to)])];
  const onlyIn = (own: Set<string>, other: Set<string>): string =>
    [...own].filter((gap) => !usual.includes(gap) && !other.has(gap)).join('…');
  const unusual: [string, string] = [onlyIn(old, now), onlyIn(now, old)];
  return unusual.some(Boolean) ? unusual : undefined;
}

/** Whether the white space around a run is what adding or removing it would leave. */
function isExplained({ gaps }: Run, from: string, to: string): boolean {
  const [old, now] = [new Set([...gaps.old, breaksOf(from)]), [...gaps.now, breaksOf(to)]];
  const all = [...old, ...now];
  const isLineBreak = all.includes('\n') && all.every((gap) => gap.length <= 1);
  return isLineBreak || now.some((gap) => old.has(gap));
}
