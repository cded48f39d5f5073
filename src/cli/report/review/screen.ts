import { stripVTControlCharacters } from 'node:util';
import type { Pending } from '../../review/pending';
import type { Session } from '../../review/session';
import type { Step } from '../../review/steps';
import { tally, type LineOptions } from '../change-lines';
import type { Size } from '../full-screen';
import { clip, rowsOf } from '../rows';
import type { Styles } from '../terminal';
import { stepLines, titleLines, warningList, wrapped } from './step-lines';
import { wholeDiff } from './whole-diff';

const KEYS = [
  ...['a accept', 'r reject', 's skip', 'A accept all the rest', 'b back'],
  ...['d whole diff', 'l list snapshots', 'q quit and write what is accepted'],
];

/** Lays a session out for a terminal: a heading, a page that scrolls, and the keys. */
export class ReviewScreen {
  private top = 0;
  private height = 1;
  private page?: { width: number; lines: string[] };

  constructor(
    private readonly session: Session,
    private readonly styles: Styles,
    private readonly warning?: string,
  ) {}

  /** The session has moved on. */
  turnPage(): void {
    this.page = undefined;
    this.top = 0;
  }

  scroll(key: string): void {
    const { height } = this;
    const rows = { up: -1, k: -1, down: 1, j: 1, pageup: -height, pagedown: height, space: height };
    this.top += new Map(Object.entries({ ...rows, home: -Infinity, end: Infinity })).get(key) ?? 0;
  }

  lines({ columns, rows }: Size): string[] {
    const { bold, dim } = this.styles;
    // A character in the last column makes some terminals start a new line.
    const width = Math.max(1, columns - 1);
    if (this.page?.width !== width) {
      this.page = { width, lines: this.pageLines(width).flatMap((line) => within(line, width)) };
    }
    const keys = keyLines(width).map((line) => line.replace(/(?<=^| {3})\S/g, bold));
    const { lines } = this.page;
    this.height = Math.max(1, rows - keys.length - 3);
    this.top = Math.max(0, Math.min(this.top, lines.length - this.height));
    const shown = lines.slice(this.top, this.top + this.height);
    const position = `Lines ${this.top + 1}-${this.top + shown.length} of ${lines.length}. Scroll with ↑ ↓ and space.`;
    const gap = shown.length < lines.length ? dim(clip(position, width)) : '';
    return [bold(clip(this.heading(), width)), '', ...shown, gap, ...keys].slice(0, rows);
  }

  private heading(): string {
    const { steps, step, decisions } = this.session;
    const isNew = ({ kind }: Step): boolean => kind === 'new';
    const alike = steps.filter((other) => isNew(other) === isNew(step));
    const added = isNew(step) ? 0 : steps.length - alike.length;
    const decision = decisions.get(step);
    return [
      `${isNew(step) ? 'New snapshot' : 'Change'} ${alike.indexOf(step) + 1} of ${alike.length}`,
      added > 0 ? `, then ${tally(added, 'new snapshot')}` : '',
      decision ? ` (${decision})` : '',
    ].join('');
  }

  private pageLines(width: number): string[] {
    const { step, view, example, index } = this.session;
    const options: LineOptions = { styles: this.styles, width, full: true };
    const { snapshots } = step;
    if (view === 'list') {
      const heading = wrapped(`${step.id} is in ${tally(snapshots.length, 'snapshot')}:`, width);
      return [...heading, ...titleLines(snapshots, width, '  ')];
    }
    if (view === 'diff') {
      const next = example + 1 < snapshots.length ? 'd shows the next' : 'd goes back';
      const heading = `Snapshot ${example + 1} of ${snapshots.length}, with all its changes. ${next}.`;
      return [
        ...wrapped(heading, width).map(this.styles.dim),
        ...titleLines([snapshots[example]!], width),
        '',
        ...wholeDiff(snapshots[example]!, options),
      ];
    }
    const warning = index === 0 && this.warning ? [...this.warning.split('\n'), ''] : [];
    return [
      ...warning.flatMap((line) => wrapped(line, width)),
      ...(step.warnings.length > 0 ? [...warningList(step.warnings, options), ''] : []),
      ...stepLines(step, options),
      ...this.heldBackNote(step, width),
    ];
  }

  private heldBackNote(step: Step, width: number): string[] {
    const { steps, decisions } = this.session;
    const declined = steps.filter(
      (other) => other !== step && (decisions.get(other) ?? 'accepted') !== 'accepted',
    );
    const held = new Set<Pending>(declined.flatMap(({ snapshots }) => snapshots));
    const count = step.snapshots.filter((snapshot) => held.has(snapshot)).length;
    if (count === 0) return [];
    const note = `A change that you didn't accept will hold back ${tally(count, 'snapshot')} of these.`;
    return ['', ...wrapped(note, width).map(this.styles.dim)];
  }
}

/** A change's lines have a least width, which a very narrow terminal lacks. */
function within(line: string, width: number): string[] {
  const rows = rowsOf(stripVTControlCharacters(line), width);
  return rows.length > 1 ? rows : [line];
}

function keyLines(width: number): string[] {
  const lines: string[] = [];
  for (const key of KEYS) {
    const longer = `${lines.at(-1)}   ${key}`;
    if (lines.length > 0 && longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(clip(key, width));
  }
  return lines;
}
