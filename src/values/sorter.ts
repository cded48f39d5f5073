import { kindOf } from '../core/inspect/kinds';
import { Place } from '../core/rules/place';
import type { Pass } from '../core/rules/rule';
import { Content } from '../core/walk/content';
import { emptyCopy } from '../core/walk/copy';
import { rebuild, type RebuildOptions } from '../core/walk/rebuild';
import { repeatsOf } from '../core/walk/repeats';
import { MAX_DEPTH, tooDeep } from '../core/walk/walk';

/** In lists nested this deep, each object is masked once, not once for each list around it. */
const MIN_DEPTH_TO_CACHE = 8;
/** The most sorts that wait for one another on the call stack. */
const MAX_NESTED_SORTS = 50;
/** Further reads of one object count toward the limit on repeats, which ends a runaway sort. */
const MAX_FREE_READS = 16;

/** Thrown to empty the call stack. The interrupted sorts start again, the innermost first. */
const UNWIND = Symbol('unwind');

/** Sorts the lists of one snapshot. Items compare as masked, so that noise can't decide the order. */
export class Sorter {
  /** Each list is sorted once, also where a preview of an outer one or a cycle comes by again. */
  private readonly results = new Map<unknown, unknown>();
  private readonly pending: [list: object, place: Place][] = [];
  private shared: RebuildOptions | undefined;
  private readonly reads = new WeakMap<object, number>();
  private nesting = 0;

  constructor(
    private readonly pass: Pass,
    private readonly keyOf: (item: unknown) => unknown,
  ) {}

  sorted(list: object, place: Place): unknown {
    if (this.results.has(list)) return this.results.get(list);
    this.results.set(list, list);
    if (this.pending.push([list, place]) > MAX_DEPTH) throw tooDeep();
    if (this.pending.length >= MIN_DEPTH_TO_CACHE)
      this.shared ??= { finished: new Map(), seen: new Set() };
    if (this.nesting >= MAX_NESTED_SORTS) throw UNWIND;
    if (this.nesting > 0) this.sortInnermost();
    while (this.nesting === 0 && this.pending.length > 0) {
      try {
        this.sortInnermost();
      } catch (error) {
        if (error !== UNWIND) throw error;
      }
    }
    return this.results.get(list);
  }

  private sortInnermost(): void {
    const [list, place] = this.pending.at(-1)!;
    this.nesting++;
    try {
      const items = Array.from(list as Iterable<unknown>)
        // Which item is `[0]` is not known yet, so only selectors for every item apply.
        .map((value) => ({ value, content: this.contentOf(new Place(place, 'item', NaN, value)) }))
        .sort((a, b) => a.content.compare(b.content))
        .map(({ value }) => value);
      this.results.set(list, listLike(list, items));
      this.pending.pop();
    } catch (error) {
      if (error !== UNWIND) this.pending.length = 0;
      throw error;
    } finally {
      this.nesting--;
    }
  }

  private contentOf(item: Place): Content {
    const { pass } = this;
    const key = this.keyOf(item.value);
    const shown = pass.preview(() =>
      pass.keeps(item) ? rebuild(item, pass, this.shared) : item.source,
    );
    return new Content([key, shown], { onRead: (holder, values) => this.count(holder, values) });
  }

  /** Where all items lead to one another, each comparison would read them all. */
  private count(holder: object, values: number): void {
    const reads = (this.reads.get(holder) ?? 0) + 1;
    this.reads.set(holder, reads);
    if (reads > MAX_FREE_READS) repeatsOf(this.pass).add(values, 0);
  }
}

function listLike(original: object, items: unknown[]): unknown {
  if (kindOf(original) === 'set') return new Set(items);
  if (Array.isArray(original)) return Object.assign(emptyCopy(original, 'list'), items);
  const isTyped = ArrayBuffer.isView(original);
  return isTyped
    ? (original.constructor as Float64ArrayConstructor).from(items as number[])
    : items;
}
