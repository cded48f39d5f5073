import type { Side } from '../align/steps';
import type { Range } from '../parse/tags';
import type { Edit, EditContent, PathStep, Splice } from './edit';

/** An offset in each text. */
export type Offsets = Record<Side, number>;

/** Gives the edit that a difference belongs to. */
type Owner = (from: string, to: string) => Edit;

/**
 * Moves through two texts together, and hands every stretch in which they differ to an edit. No
 * character can be passed over, so the edits are complete whatever the alignment was.
 */
export class Recorder {
  readonly edits: Edit[] = [];
  /** How far each text has been read. */
  readonly at: Offsets = { before: 0, after: 0 };
  /** Gives the path of the next edit. Most nodes have none, so it is asked late. */
  path: () => readonly PathStep[] = () => [];
  /** The ranges of the difference whose owner is being asked for. */
  private stretch?: Record<Side, Range>;
  private held: Splice[] = [];
  private isRereading = false;

  constructor(readonly texts: Record<Side, string>) {}

  add({ kind, where, from, to }: EditContent, within: string, context?: Edit['context']): Edit {
    const { before, after } = this.stretch ?? this.rangesUpTo(this.at.before, this.at.after);
    const [path, splices] = [this.path(), this.held];
    const edit = {
      kind,
      where,
      from,
      to,
      before,
      after,
      path,
      within,
      context,
      list: undefined,
      splices,
    };
    this.held = [];
    this.edits.push(edit);
    return edit;
  }

  /** What lies ahead in each text, up to these offsets. */
  peek(before: number, after: number): [before: string, after: string] {
    const { texts, at } = this;
    return [texts.before.slice(at.before, before), texts.after.slice(at.after, after)];
  }

  /** Moves on to these offsets. `owner` is asked only if the texts differ on the way. */
  advance(before: number, after: number, owner: Owner): void {
    if (this.skipIfEqual(before, after)) return;
    const texts = this.peek(before, after);
    this.stretch = this.rangesUpTo(before, after);
    const { splices } = owner(...texts);
    this.stretch = undefined;
    this.hold(before, after);
    for (const splice of this.held.splice(0)) splices.push(splice);
  }

  /** Moves on, and leaves any difference to the next edit. */
  hold(before: number, after: number): void {
    if (this.skipIfEqual(before, after)) return;
    const { at } = this;
    const text = this.texts.after.slice(at.after, after);
    if (!this.isRereading) this.held.push({ start: at.before, end: before, text, order: at.after });
    [at.before, at.after] = [before, after];
  }

  /** Moves on if both texts are the same up to these offsets. */
  skipIfEqual(before: number, after: number): boolean {
    const { at } = this;
    if (before - at.before !== after - at.after) return false;
    const [from, to] = this.peek(before, after);
    if (from === to) [at.before, at.after] = [before, after];
    return from === to;
  }

  /** Records the edits inside something that has moved. Its characters belong to the move. */
  reread(start: Offsets, record: () => void): void {
    const { isRereading, held } = this;
    const at = { ...this.at };
    Object.assign(this.at, start);
    [this.isRereading, this.held] = [true, []];
    record();
    Object.assign(this.at, at);
    [this.isRereading, this.held] = [isRereading, held];
  }

  private rangesUpTo(before: number, after: number): Record<Side, Range> {
    const { at } = this;
    return { before: { start: at.before, end: before }, after: { start: at.after, end: after } };
  }
}
