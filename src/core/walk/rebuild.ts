import { backedBy, emptyCopy, emptyTwin, hasPrivateMembers } from './copy';
import { entriesOf } from './entries';
import { fill } from './fill';
import { hasToJson, isObject, isPropertyMatcher, kindOf, type Kind } from '../inspect/kinds';
import { flavourOf } from '../inspect/markup-tree';
import { Place, samePlace, Unreadable } from '../rules/place';
import { jsonOf, verbatimText, type Pass } from '../rules/rule';
import { type RepeatCount, repeatsOf } from './repeats';
import type { Entry, Storage } from './storage';
import { walk, type Task } from './walk';

const GONE = Symbol('gone');

/** After this many repeats, a pass that reads no path starts over and rebuilds each object once. */
const REPEATS_BEFORE_SHARING = 10_000;
const START_OVER = Symbol('start over');

export interface RebuildOptions {
  /** The format that will store the result. */
  storage?: Storage;
  /** Objects that need no second visit, with what became of them. The walk adds to it. */
  finished?: Map<unknown, unknown>;
  /** The objects that earlier walks have entered, and that count as repeats in this one. */
  seen?: Set<unknown>;
  /** For a result that more passes will see: has the last word on each value in a wrapper. */
  rewrap?(result: unknown, place: Place): unknown;
  /** The error of a getter is left for a later pass, which may remove its property. */
  keepsUnreadable?: boolean;
}

/**
 * The value of a place that the rules keep, with the rules applied. The input is not changed:
 * containers that differ are copied, and the rest is shared.
 */
export function rebuild(place: Place, pass: Pass, options: RebuildOptions = {}): unknown {
  try {
    const result = walk(new Rebuilder(place, pass, options).visit(place));
    return result === GONE ? undefined : result;
  } catch (error) {
    if (error !== START_OVER) throw error;
    return rebuild(place, pass, { ...options, finished: new Map() });
  }
}

/** A collection's items may come from its properties, and must not go through the rules twice. */
interface Collected {
  /** Gathers what the rules make of the properties. */
  made?: Set<unknown>;
  /** That same set, while the items are visited. */
  done?: Set<unknown>;
}

class Rebuilder {
  /** For each container that is being rebuilt, a way to its copy, where a cycle has to lead. */
  private readonly ancestors = new Map<unknown, () => unknown>();
  private readonly seen: Set<unknown>;
  private readonly repeats: RepeatCount;
  private collected: Collected = {};

  constructor(
    private readonly root: Place,
    private readonly pass: Pass,
    private readonly options: RebuildOptions,
  ) {
    this.repeats = repeatsOf(pass);
    this.seen = options.seen ?? new Set();
  }

  visit(place: Place, owner?: object): Task<unknown> {
    return place.pass ? this.wrapped(place, owner) : this.value(place, owner);
  }

  private *wrapped(place: Place, owner?: object): Task<unknown> {
    const result = yield* this.value(place, owner);
    if (place.wrapper) this.pass.at(place).checkSelected();
    const { rewrap } = this.options;
    return rewrap && result !== GONE ? rewrap(result, place) : result;
  }

  private *value(place: Place, owner?: object): Task<unknown> {
    const isUnreadable = place.value instanceof Unreadable && !place.replacement;
    if (isUnreadable && this.options.keepsUnreadable) return place.value;
    const value = this.pass.resolve(place);
    const text = verbatimText(value) ?? this.pass.at(place).draw(value, place)?.join('\n');
    if (text !== undefined) return text;
    if (flavourOf(value) === 'react' && !place.onlyIfFilled) return yield* this.element(place);
    const kind = dataKindOf(value);
    const hidesParts = isObject(value) && this.options.storage?.hasHiddenParts(value) === true;
    if (kind === 'leaf' && !hidesParts) return place.onlyIfFilled ? GONE : value;
    const ancestor = this.ancestors.get(place.source);
    if (ancestor) return place.onlyIfFilled ? GONE : ancestor();

    const finished = (place.muted ?? place.pass) ? undefined : this.options.finished;
    if (finished?.has(place.source)) return finished.get(place.source);
    const isJson = kind !== 'error' && kind !== 'leaf' && !owner && hasToJson(value as object);
    let result = isJson ? yield* this.json(place) : value;
    if (!isJson || (result === value && this.options.storage?.ignoresToJson(value as object))) {
      result = yield* this.container(place, kind, owner, hidesParts);
    }
    const readsPath = this.pass.pathRules.length === 0 && place.cachedPath !== undefined;
    if (!readsPath) finished?.set(place.source, result);
    return result;
  }

  private *json(place: Place): Task<unknown> {
    const owner = place.value as { toJSON(): unknown };
    const json = jsonOf(owner, this.pass.at(place));
    const inner = samePlace(place, json);
    if (!this.pass.keeps(inner)) return GONE;
    const result = yield this.visit(inner, owner);
    if (inner.cachedPath !== undefined) place.cachedPath = inner.cachedPath;
    return Object.is(result, json) ? owner : result;
  }

  private *container(
    place: Place,
    kind: Kind,
    owner: object | undefined,
    hidesParts: boolean,
  ): Task<unknown> {
    const { pass, ancestors } = this;
    const original = place.value as object;
    let copy: object | undefined;
    const copyOnce = (): object =>
      (copy ??= hidesParts ? emptyTwin(original) : emptyCopy(original, kind));
    ancestors.set(place.source, copyOnce);
    if (owner) ancestors.set(owner, copyOnce);

    let places = entriesOf(place, kind, pass, null);
    // No format stores the symbols under which such an object keeps its state.
    if (hidesParts) places = places.filter(({ key }) => typeof key === 'string');
    const isRepeat = this.seen.has(owner ?? place.source);
    if (isRepeat) this.countRepeats(places.length);
    else this.seen.add(owner ?? place.source);
    const made = hidesParts ? new Set<unknown>() : undefined;
    const own = yield* this.children(places, kind, { made });
    const filled = (): object => {
      const result = fill(copyOnce(), original, hidesParts ? 'record' : kind, own.entries);
      const needsBacking = !hidesParts && kind === 'record' && hasPrivateMembers(original);
      return needsBacking ? backedBy(result, original) : result;
    };
    const changed = own.changed || (kind === 'list' && places.length !== (original as []).length);
    let result = changed ? filled() : original;
    let size = own.entries.length;

    // An instance that has lost its last property is stored by its getters.
    const isEmptied = changed && size === 0 && kind === 'record' && !place.onlyIfFilled;
    const hidden = (hidesParts || isEmptied) && this.options.storage?.hiddenParts(place, result);
    if (hidden) {
      if (isRepeat) this.countRepeats(hidden.places.length);
      const parts = yield* this.children(hidden.places, 'record', { done: made });
      if (parts.changed && !changed) result = filled();
      if (parts.changed || hidden.isOutOfReach) hidden.attach(result, parts.entries);
      size += parts.entries.length;
    }
    ancestors.delete(place.source);
    ancestors.delete(owner);
    return place.onlyIfFilled && size === 0 ? GONE : result;
  }

  private *children(
    places: Place[],
    kind: Kind,
    collected: Collected,
  ): Generator<Task<unknown>, { entries: Entry[]; changed: boolean }> {
    const { pass } = this;
    const outer = this.collected;
    if (collected.made ?? collected.done) this.collected = collected;
    const { made, done } = this.collected;
    const entries: Entry[] = [];
    let changed = false;
    for (const child of places) {
      const before = child.source;
      let key = child.key;
      let value: unknown = GONE;
      if (done?.has(before)) {
        value = before;
      } else if (pass.keeps(child)) {
        key = kind === 'map' ? yield this.mapKey(child) : pass.at(child.parent!).maskKey(child.key);
        const isPlain = !isObject(child.value) && !child.replacement && pass.views.length === 0;
        value =
          isPlain && !child.onlyIfFilled && !child.pass
            ? pass.resolve(child)
            : yield this.visit(child);
      }
      if (value !== GONE) entries.push([key, value]);
      if (!Object.is(value, before)) made?.add(value);
      changed ||= !Object.is(value, before) || !Object.is(key, child.key);
      changed ||= child.link === 'item' && child.key !== entries.length - 1;
    }
    this.collected = outer;
    return { entries, changed };
  }

  private countRepeats(values: number): void {
    this.repeats.add(values, this.ancestors.size);
    if (this.repeats.count < REPEATS_BEFORE_SHARING || this.options.finished) return;
    if (this.pass.pathRules.length === 0 && this.root.cachedPath === undefined) throw START_OVER;
  }

  /** Of a React element only the props are data. Its other fields lead into React's own state. */
  private *element(place: Place): Task<unknown> {
    const element = place.value as { props: unknown };
    const props = yield this.visit(new Place(place, 'other', 'props', element.props));
    if (props === element.props) return element;
    const descriptors = Object.getOwnPropertyDescriptors(element);
    return Object.create(Object.prototype, {
      ...descriptors,
      props: { value: props, enumerable: true },
    });
  }

  private *mapKey(entry: Place): Task<unknown> {
    const place = new Place(entry.parent, 'other', undefined, entry.key);
    if (!isObject(entry.key) || !this.pass.keeps(place))
      return this.pass.at(place).maskKey(entry.key);
    const key = yield* this.visit(place);
    return key === GONE ? entry.key : key;
  }
}

/** Live nodes, matchers and buffers are not data to take apart. */
function dataKindOf(value: unknown): Kind {
  const kind = kindOf(value);
  if (kind === 'leaf') return kind;
  const flavour = flavourOf(value);
  if (flavour === 'dom' || flavour === 'react' || isPropertyMatcher(value)) return 'leaf';
  return kind === 'list' && ArrayBuffer.isView(value) && hasToJson(value) ? 'leaf' : kind;
}
