import { define, distinguisher, emptyCopy, isHidden } from './copy';
import { entriesOf, HOLE } from './entries';
import { isObject, isPropertyMatcher, matcherText, type Kind } from '../inspect/kinds';
import { mute, Place, samePlace, Unreadable } from '../rules/place';
import { verbatimText, type Rule, type Pass } from '../rules/rule';
import { keepsFor, readableKindOf, Survey } from './concerned-objects';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const SURVEY_KEYS = { view: {}, serializer: {} };

/**
 * Shows values to code that isn't ours (a view, another serializer) with the rules applied. An
 * object that no rule concerns is shown itself. Any other gets a stand-in that masks each part when
 * it is first read, so that numbers follow what is printed and unread parts cost nothing.
 */
export class StandIns {
  private readonly survey: Survey;
  private readonly byOriginal = new Map<unknown, { standIn: object; place: Place }>();
  private readonly places = new Map<unknown, Place>();
  /** The real value behind each thing shown, for when it is passed to a method of an original. */
  private readonly behind = new Map<unknown, unknown>();
  private isEdited = false;

  constructor(
    private readonly pass: Pass,
    private readonly reader: 'view' | 'serializer',
    private readonly onWritten?: (value: unknown) => void,
  ) {
    const survey = (): Survey => new Survey(pass, reader === 'view');
    // What a selector makes of an object depends on the way there, so that can't be remembered.
    this.survey = pass.pathRules.length > 0 ? survey() : pass.memo(SURVEY_KEYS[reader], survey);
  }

  /** The value of a place that the rules have been asked about. */
  of(place: Place): unknown {
    const kind = readableKindOf(place.value);
    if (kind === 'leaf') return place.value;
    // Each item is shown: no reader could know what to make of "… 3 more".
    const pass = this.pass.at(place);
    mute(place, ...pass.arrangers.filter((rule) => !place.muted?.includes(rule)));
    // Inside a wrapper, an object may have other rules than it has elsewhere.
    const isWrapped = pass !== this.pass;
    const byPath = isWrapped || pass.pathRules.length > 0;
    // The survey meets a shared object on one path only, and a selector may name another.
    const skipsSurvey = isWrapped || (byPath && this.reader === 'view');
    if (!skipsSurvey && !this.survey.isConcerned(place)) return place.value;
    const known = this.byOriginal.get(place.value);
    const isAlike = !byPath && known?.place.pass === place.pass;
    if (known && (isAlike || isWithin(place, known.place))) return known.standIn;
    return this.create(place, kind);
  }

  /** The real value and the position behind something that the reader hands back. */
  placeOf(shown: unknown): Place | undefined {
    // Once the reader has changed a stand-in, only the stand-ins say what is to be printed.
    if (this.isEdited && this.places.has(shown)) return undefined;
    const place = this.places.get(shown) ?? this.survey.placeOf(shown);
    if (!place) return undefined;
    const twin = samePlace(place, place.source);
    twin.muted = place.muted?.filter(
      (rule) => !this.pass.at(place).arrangers.includes(rule as Rule),
    );
    return twin;
  }

  private read(place: Place): unknown {
    const found = place.source;
    const value = this.pass.resolve(place);
    if (this.reader === 'view' && isPropertyMatcher(value)) return matcherText(value);
    const shown = verbatimText(value) ?? (isObject(value) ? this.of(place) : value);
    // The rules outside a wrapper must not get at its content when that comes back to be printed.
    if (this.pass.at(place) !== this.pass && !this.places.has(shown)) this.onWritten?.(shown);
    if (Object.is(shown, found)) return shown;
    this.behind.set(shown, found);
    if (place.written || !isObject(shown)) this.onWritten?.(shown);
    return shown;
  }

  private create(place: Place, kind: Kind): object {
    const { pass } = this;
    const original = place.value as object;
    const copy = emptyCopy(original, kind);
    const unread = new Map<PropertyKey, Place>();
    const isEager = kind === 'map' || kind === 'set';
    const standIn = isEager ? copy : new Proxy(copy, this.traps(place, kind, unread));
    this.byOriginal.set(original, { standIn, place });
    this.places.set(standIn, place);

    const distinct = distinguisher();
    for (const entry of entriesOf(place, kind, pass, null).filter((e) => this.keeps(e))) {
      if (kind === 'set') {
        Set.prototype.add.call(copy, distinct(this.read(entry)));
      } else if (kind === 'map') {
        Map.prototype.set.call(copy, distinct(this.keyOf(entry)), this.read(entry));
      } else if (entry.value === HOLE) {
        (copy as unknown[]).length++;
      } else {
        const key =
          kind === 'list' ? String((copy as unknown[]).length) : distinct(this.keyOf(entry));
        const hidden = kind === 'error' && isHidden(original, key as PropertyKey);
        define(
          copy,
          key as PropertyKey,
          entry.value instanceof Unreadable ? undefined : entry.value,
          !hidden,
        );
        unread.set(key as PropertyKey, entry);
      }
    }
    // `util.inspect` looks behind a Proxy, where the unread parts are not masked yet.
    const inspect = (): object => {
      for (const key of unread.keys()) Reflect.get(standIn, key);
      Reflect.deleteProperty(copy, INSPECT);
      return copy;
    };
    if (!isEager && !(INSPECT in copy)) define(copy, INSPECT, inspect, false);
    return standIn;
  }

  private keeps(place: Place): boolean {
    return keepsFor(this.reader === 'view', place, this.pass);
  }

  private keyOf(entry: Place): unknown {
    if (isObject(entry.key)) {
      const place = new Place(entry.parent, 'other', undefined, entry.key);
      return this.keeps(place) ? this.read(place) : entry.key;
    }
    const key = this.pass.at(entry.parent!).maskKey(entry.key);
    if (key !== entry.key) this.onWritten?.(key);
    return key;
  }

  private traps(place: Place, kind: Kind, unread: Map<PropertyKey, Place>): ProxyHandler<object> {
    const original = place.value as Record<PropertyKey, unknown>;
    const shown = (result: Place): unknown => (this.keeps(result) ? this.read(result) : undefined);
    const edit = (key: PropertyKey): true => {
      unread.delete(key);
      return (this.isEdited = true);
    };
    return {
      get: (copy, key) => {
        const entry = unread.get(key);
        if (entry) {
          Reflect.set(copy, key, this.read(entry));
          unread.delete(key);
        }
        const isData =
          Object.hasOwn(copy, key) && (key !== 'toJSON' || typeof original[key] !== 'function');
        if (isData || !(key in copy) || (kind === 'list' && key in Array.prototype))
          return Reflect.get(copy, key);
        // Getters and methods run on the original, the only one that has its private state.
        const member = original[key];
        if (typeof member !== 'function') return shown(new Place(place, 'key', key, member));
        if (key === 'constructor' || (key in Object.prototype && key !== 'toString')) return member;
        return (...args: unknown[]) => {
          const real = args.map(
            (argument) => this.places.get(argument)?.value ?? this.behind.get(argument) ?? argument,
          );
          const result: unknown = member.apply(original, real);
          return shown(
            key === 'toJSON' ? samePlace(place, result) : new Place(place, 'other', key, result),
          );
        };
      },
      ownKeys: (copy) => Reflect.ownKeys(copy).filter((key) => key !== INSPECT),
      set: (copy, key, value) => edit(key) && Reflect.set(copy, key, value),
      deleteProperty: (copy, key) => edit(key) && Reflect.deleteProperty(copy, key),
      defineProperty: (copy, key, to) => edit(key) && Reflect.defineProperty(copy, key, to),
    };
  }
}

function isWithin(place: Place, ancestor: Place): boolean {
  let above: Place | undefined = place;
  while (above && above !== ancestor) above = above.parent;
  return above !== undefined;
}
