import { backedBy, define, distinguisher, emptyCopy, hasPrivateMembers, isHidden } from './copy';
import { entriesOf, HOLE } from './entries';
import { hasToJson, isObject, isPropertyMatcher, kindOf, type Kind } from '../inspect/kinds';
import { flavourOf } from '../inspect/markup-tree';
import { Place, samePlace } from '../rules/place';
import { verbatimText, type Pass } from '../rules/rule';
import { walk, type Task } from './walk';

const GONE = Symbol('gone');

type Entry = [key: unknown, value: unknown];

/**
 * The value of a place that the rules keep, with the rules applied. The input is not changed:
 * containers that differ are copied, and the rest is shared.
 */
export function rebuild(place: Place, pass: Pass): unknown {
  const result = walk(new Rebuilder(pass).visit(place));
  return result === GONE ? undefined : result;
}

class Rebuilder {
  /** For each container that is being rebuilt, a way to its copy, where a cycle has to lead. */
  private readonly ancestors = new Map<unknown, () => unknown>();

  constructor(private readonly pass: Pass) {}

  *visit(place: Place, owner?: object): Task<unknown> {
    const value = this.pass.resolve(place);
    const text = verbatimText(value) ?? this.pass.draw(value, place)?.join('\n');
    if (text !== undefined) return text;
    if (flavourOf(value) === 'react' && !place.onlyIfFilled) return yield* this.element(place);
    const kind = dataKindOf(value);
    if (kind === 'leaf') return place.onlyIfFilled ? GONE : value;
    const ancestor = this.ancestors.get(place.source);
    if (ancestor) return place.onlyIfFilled ? GONE : ancestor();
    if (kind !== 'error' && !owner && hasToJson(value as object)) {
      const json = (value as { toJSON(): unknown }).toJSON();
      const inner = samePlace(place, json);
      if (!this.pass.keeps(inner)) return GONE;
      const result = yield this.visit(inner, value as object);
      return Object.is(result, json) ? value : result;
    }
    return yield* this.container(place, kind, owner);
  }

  private *container(place: Place, kind: Kind, owner: object | undefined): Task<unknown> {
    const { pass, ancestors } = this;
    const original = place.value as object;
    let copy: object | undefined;
    const copyOnce = (): object => (copy ??= emptyCopy(original, kind));
    ancestors.set(place.source, copyOnce);
    if (owner) ancestors.set(owner, copyOnce);

    const places = entriesOf(place, kind, pass, null);
    const entries: Entry[] = [];
    let changed = kind === 'list' && places.length !== (original as unknown[]).length;
    for (const child of places) {
      const before = child.source;
      let key: unknown;
      let value: unknown = GONE;
      if (pass.keeps(child)) {
        key = kind === 'map' ? yield this.mapKey(child) : pass.maskKey(child.key);
        const isPlain = !isObject(child.value) && !child.replacement && pass.views.length === 0;
        value = isPlain && !child.onlyIfFilled ? pass.resolve(child) : yield this.visit(child);
      }
      if (value !== GONE) entries.push([key, value]);
      changed ||= !Object.is(value, before) || !Object.is(key, child.key);
      changed ||= child.link === 'item' && child.key !== entries.length - 1;
    }
    ancestors.delete(place.source);
    ancestors.delete(owner);

    if (place.onlyIfFilled && entries.length === 0) return GONE;
    if (!changed) return original;
    const filled = fill(copyOnce(), original, kind, entries);
    return kind === 'record' && hasPrivateMembers(original) ? backedBy(filled, original) : filled;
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
    if (!isObject(entry.key) || !this.pass.keeps(place)) return this.pass.maskKey(entry.key);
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

function fill(copy: object, original: object, kind: Kind, entries: Entry[]): object {
  if (kind === 'list') return fillList(copy as unknown[], original, entries);
  const distinct = distinguisher();
  for (const [key, value] of entries) {
    if (kind === 'set') Set.prototype.add.call(copy, distinct(value));
    else if (kind === 'map') Map.prototype.set.call(copy, distinct(key), value);
    else {
      const hidden = kind === 'error' && isHidden(original, key as PropertyKey);
      define(copy, distinct(key) as PropertyKey, value, !hidden);
    }
  }
  return copy;
}

function fillList(copy: unknown[], original: object, entries: Entry[]): object {
  copy.length = entries.length;
  entries.forEach(([, value], index) => {
    if (value !== HOLE) copy[index] = value;
  });
  if (!ArrayBuffer.isView(original) || copy.some((item) => typeof item !== 'number')) return copy;
  const typed = (original.constructor as Float64ArrayConstructor).from(copy as number[]);
  // A Float32Array holds the nearest number, but a Uint8Array would make 300 into 44.
  const fits = typed.every(
    (item, index) => Object.is(item, copy[index]) || item === Math.fround(copy[index] as number),
  );
  return fits ? typed : copy;
}
