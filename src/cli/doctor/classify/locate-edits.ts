// Finds the value that each edit falls into, by its ranges in the two texts.
import { firstIndex } from '../../../core/lists';
import type { Edit } from '../../compare/edits/edit';
import type { Range } from '../../compare/parse/tags';
import { printedOf, STYLES } from '../../compare/values/stand-ins';
import { areAlike, partsOf, type Value } from '../value';

/** How one value of the first run differs from another version of the snapshot. */
export interface Difference {
  /** The same value in that version. */
  other: Value;
  /** The parts that only the first run has, and those that only the other version has. */
  added: Set<Value>;
  removed: Set<Value>;
  /** The edits that put its parts in another order. */
  moves: Edit[];
}

interface Part extends Range {
  value: Value;
}

/** The edits from another version of a snapshot to the first run's, sorted into their values. */
export class LocatedEdits {
  /** For each value with an edit in or below it. */
  readonly differences = new Map<Value, Difference>();
  private readonly edits = new Map<Value, Edit[]>();
  private readonly parts = new Map<Value, Part[]>();

  /** `findEdits` isn't asked until needed where the whole snapshot is one value, such as a string. */
  constructor(
    other: Value,
    private readonly root: Value,
    private readonly findEdits: () => Edit[],
  ) {
    if (other === root) return;
    this.differenceOf(root, other);
    if (areAlike(root, other)) for (const edit of findEdits()) this.locate(edit, other, root);
  }

  /** The edits in a value that isn't compared by its parts, or that only one version has. */
  editsIn(value: Value): Edit[] {
    return value === this.root ? this.findEdits() : (this.edits.get(value) ?? []);
  }

  private locate(edit: Edit, other: Value, own: Value): void {
    const difference = this.differenceOf(own, other);
    if (!areAlike(own, other)) return this.note(own, edit);
    // An edit of words lies within a pair of values, or in their parent's own brackets.
    const isInside = edit.kind === 'words';
    const [before, after] = [this.partsAt(other, edit.before), this.partsAt(own, edit.after)];
    const covered = (parts: Part[], { start, end }: Range): Part[] =>
      parts.filter((part) => part.start < end && start < part.end);
    const [removed, added] = [covered(before, edit.before), covered(after, edit.after)];
    // The range of a new line is empty in the earlier text, where it may just touch a text.
    const isOfText = [...removed, ...added].every(isLooseText);
    const pick = (inside: Part[], touched: Part[]): Part | undefined =>
      inside[0] ?? touched.find((part) => isInside || (isOfText && isLooseText(part)));
    const [a, b] = [pick(removed, before), pick(added, after)];

    if (a && b && removed.length + added.length <= 2) {
      const isWhole = b.end === edit.after.end || a.value.shown === b.value.shown;
      if (edit.kind !== 'move' || !isWhole) return this.locate(edit, a.value, b.value);
      difference.moves.push(edit);
    } else if (!isInside) {
      for (const { value } of a && !b ? [a, ...removed] : removed) difference.removed.add(value);
      for (const { value } of b && !a ? [b, ...added] : added) difference.added.add(value);
      const first = a ?? b;
      if (first) this.note(first.value, edit);
    }
  }

  private note(value: Value, edit: Edit): void {
    if (!this.edits.get(value)?.push(edit)) this.edits.set(value, [edit]);
  }

  private differenceOf(own: Value, other: Value): Difference {
    if (!this.differences.has(own)) {
      this.differences.set(own, { other, added: new Set(), removed: new Set(), moves: [] });
    }
    return this.differences.get(own)!;
  }

  /** The parts of a container that a range overlaps or touches. */
  private partsAt(container: Value, { start, end }: Range): Part[] {
    if (!this.parts.has(container)) {
      const values = new Map(partsOf(container).map((value) => [value.place.key, value]));
      const all = printedOf(container.place.source).parts.flatMap(({ key, start, end }) =>
        values.has(key) ? { start, end, value: values.get(key)! } : [],
      );
      this.parts.set(container, all);
    }
    const parts = this.parts.get(container)!;
    const from = firstIndex(parts, (part) => part.end >= start);
    return parts.slice(
      from,
      firstIndex(parts, (part) => part.start > end),
    );
  }
}

/** Where a value stands in the text of its version, with its key. */
export function rangeOf({ place: { parent, key } }: Value, text: string): Range {
  const { parts } = printedOf(parent?.source);
  return parts.find((part) => part.key === key) ?? { start: 0, end: text.length };
}

/** The text in an element and the CSS rules before one have no quotes around them. */
const isLooseText = ({ value: { type, place } }: Part): boolean =>
  type === 'string' && (place.link === 'child' || place.attribute === STYLES);
