import { usageError } from '../core/options/errors';
import { RepeatCount } from '../core/walk/repeats';
import type { Fields } from './tags';

const MAX_NESTING = 500;
/** Most values have fewer objects than this, and are spared the cost of remembering them. */
const UNCOUNTED = 10_000;

/** The objects that hold the one being stored. It refuses a value that nests or repeats too much. */
export class Trail {
  private readonly ancestors: object[] = [];
  private readonly seen = new Set<object>();
  private readonly repeats = new RepeatCount();
  private visits = 0;

  /** Goes into an object, or gives the mark of a cycle if it is in there already. */
  enter(identity: object, content = identity): Fields | undefined {
    const { ancestors } = this;
    const index = ancestors.lastIndexOf(identity);
    const isCounted = ++this.visits > UNCOUNTED;
    if (index >= 0) {
      if (isCounted) this.repeats.add(1, ancestors.length);
      return { $type: 'Circular', levelsUp: ancestors.length - index };
    }
    if (ancestors.push(identity) > MAX_NESTING) {
      throw usageError(
        `a file snapshot holds at most ${MAX_NESTING} levels of nesting, and this value has more. Snapshot a part of it.`,
      );
    }
    if (!isCounted) return undefined;
    if (this.seen.has(identity)) this.repeats.add(sizeOf(content), ancestors.length);
    else this.seen.add(identity);
    return undefined;
  }

  leave(): void {
    this.ancestors.pop();
  }
}

function sizeOf(value: object): number {
  if (Array.isArray(value)) return value.length;
  const isCollection = /Map|Set/.test(value.constructor?.name) && 'size' in value;
  return (isCollection ? Number(value.size) : Object.keys(value).length) || 1;
}
