import type { Edit, Occurrence, Splice } from '../group/change';

/**
 * Moves through two texts together, and hands every stretch in which they differ to an edit. No
 * character can be passed over, so the edits are complete whatever the alignment was.
 */
export class Recorder {
  readonly occurrences: Occurrence[] = [];
  /** How far the old text and the new have been read. */
  old = 0;
  now = 0;
  private held: Splice[] = [];

  constructor(
    readonly before: string,
    readonly after: string,
  ) {}

  add(edit: Edit, within: string, context?: Occurrence['context']): Occurrence {
    const { kind, where, from, to } = edit;
    const occurrence = { kind, where, from, to, within, context, splices: this.held };
    this.held = [];
    this.occurrences.push(occurrence);
    return occurrence;
  }

  /** What lies ahead in each text, up to these offsets. */
  peek(old: number, now: number): [old: string, now: string] {
    return [this.before.slice(this.old, old), this.after.slice(this.now, now)];
  }

  /** Moves on to these offsets. `owner` is asked for the edit only if the texts differ on the way. */
  advance(old: number, now: number, owner: (from: string, to: string) => Occurrence): void {
    const splice = this.spliceTo(old, now);
    if (splice)
      owner(this.before.slice(splice.start, old), splice.text).splices.push(
        ...this.held.splice(0),
        splice,
      );
  }

  /** Moves on, and leaves any difference to the next edit. */
  hold(old: number, now: number): void {
    const splice = this.spliceTo(old, now);
    if (splice) this.held.push(splice);
  }

  /** Moves on if both texts are the same up to these offsets. */
  skipIfEqual(old: number, now: number): boolean {
    if (old - this.old !== now - this.now) return false;
    const [from, to] = this.peek(old, now);
    if (from === to) [this.old, this.now] = [old, now];
    return from === to;
  }

  private spliceTo(old: number, now: number): Splice | undefined {
    if (this.skipIfEqual(old, now)) return undefined;
    const splice = {
      start: this.old,
      end: old,
      text: this.after.slice(this.now, now),
      order: this.now,
    };
    [this.old, this.now] = [old, now];
    return splice;
  }
}
