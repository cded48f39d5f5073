import { entriesOf } from './entries';
import {
  hasToJson,
  isDate,
  isObject,
  isPropertyMatcher,
  kindOf,
  type Kind,
} from '../inspect/kinds';
import { flavourOf } from '../inspect/markup-tree';
import type { Pass } from '../rules/rule';
import type { Place } from '../rules/place';
import { scopeOf } from '../rules/scope';

/** The kind of a value that user code is about to read. Markup, matchers and buffers stay whole. */
export function readableKindOf(value: unknown): Kind {
  const kind = kindOf(value);
  const isWhole = kind === 'leaf' || ArrayBuffer.isView(value) || isPropertyMatcher(value);
  return isWhole || flavourOf(value) === 'dom' || flavourOf(value) === 'react' ? 'leaf' : kind;
}

/** A serializer may compute with a Date, and text in its place would give NaN without a word. */
export function keepsFor(isView: boolean, place: Place, pass: Pass): boolean {
  return pass.keeps(place, !isView && isDate(place.value));
}

interface SurveyedObject {
  /** Where the object was first met. */
  place: Place;
  holders: SurveyedObject[];
  concerned: boolean;
}

/** What large surveys have found, by the state of the selectors and then by object. */
type Findings = Map<string, Map<unknown, SurveyedObject>>;

/** A survey that looks at fewer places than this is quicker to repeat than to remember. */
const MIN_PLACES_TO_CACHE = 200;

/** Finds out which objects hold something, at any depth, that a rule would change. */
export class Survey {
  private readonly nodes = new Map<unknown, SurveyedObject>();
  /** Under selectors each value gets a survey of its own, and many may lead to one store. */
  private readonly findings: Findings | undefined;

  private hasRecalled = false;

  /** For a view, property matchers count too, and so does whatever a getter might return. */
  constructor(
    private readonly pass: Pass,
    private readonly forView: boolean,
  ) {
    const { pathRules } = pass;
    const canShare = !forView && pathRules.length > 0 && pathRules.every((rule) => rule.pathState);
    if (canShare) this.findings = pass.memo(Survey, (): Findings => new Map());
  }

  placeOf(value: unknown): Place | undefined {
    const earlier = (): SurveyedObject | undefined =>
      [...(this.findings?.values() ?? [])].find((nodes) => nodes.has(value))?.get(value);
    return (this.nodes.get(value) ?? (this.hasRecalled ? earlier() : undefined))?.place;
  }

  isConcerned(place: Place): boolean {
    const isKnown = this.nodes.size > 0 && (this.nodes.has(place.value) || this.recall(place));
    if (!isKnown) this.pass.preview(() => this.explore(place));
    return this.nodes.get(place.value)!.concerned;
  }

  /** Looks at each object once, however many ways lead to it. */
  private explore(root: Place): void {
    const todo = [this.add(root)];
    const found: SurveyedObject[] = [];
    let looks = 0;
    for (const node of todo) {
      const { entries, hidesMore } = this.look(node.place, node.place === root);
      if (hidesMore && this.forView && this.pass.changesValues) found.push(node);
      looks += entries.length;
      for (const entry of entries) {
        if (this.changes(entry)) found.push(node);
        if (!isObject(entry.value) || entry.written) continue;
        const known = this.nodes.get(entry.value) ?? this.recall(entry);
        const inner = known ?? this.add(entry);
        if (!known) todo.push(inner);
        if (inner.concerned) found.push(node);
        else inner.holders.push(node);
      }
    }
    for (const node of found) {
      if (node.concerned) continue;
      node.concerned = true;
      for (const holder of node.holders) found.push(holder);
    }
    if (looks >= MIN_PLACES_TO_CACHE) for (const node of todo) this.remember(node);
  }

  private remember(node: SurveyedObject): void {
    if (!this.findings) return;
    const state = this.stateAt(node.place);
    const nodes = this.findings.get(state) ?? new Map<unknown, SurveyedObject>();
    this.findings.set(state, nodes.set(node.place.value, node));
  }

  private recall(place: Place): SurveyedObject | undefined {
    const earlier = this.findings?.size && this.findings.get(this.stateAt(place))?.get(place.value);
    if (!earlier) return undefined;
    this.hasRecalled = true;
    return Object.assign(this.add(place), { concerned: earlier.concerned });
  }

  private stateAt(place: Place): string {
    const { pass } = this;
    return pass.pathRules
      .map((rule) => (place.muted?.includes(rule) ? 'muted' : rule.pathState!(place, pass)))
      .join(';');
  }

  /** What is in plain sight in an object, and whether its code or its keys may hold more. */
  private look(place: Place, isRoot: boolean): { entries: Place[]; hidesMore: boolean } {
    try {
      const value = place.value as object;
      const kind = readableKindOf(value);
      const isRecord = kind === 'record';
      const isOpen = isRoot || !isRecord || !hasGetter(value, false);
      const entries = isOpen ? entriesOf(place, kind, this.pass, null) : [];
      const hidesMore = isRecord
        ? hasGetter(value, true) || hasToJson(value)
        : entries.some((entry) => isObject(entry.key));
      return { entries, hidesMore };
    } catch {
      // A revoked or strict Proxy, say. The reader may well never touch it.
      return { entries: [], hidesMore: false };
    }
  }

  private add(place: Place): SurveyedObject {
    const node = { place, holders: [], concerned: false };
    this.nodes.set(place.value, node);
    return node;
  }

  private changes(entry: Place): boolean {
    const { pass } = this;
    const found = entry.value;
    if (scopeOf(found)) return (entry.written = true);
    try {
      if (!keepsFor(this.forView, entry, pass) || entry.replacement) return (entry.written = true);
      if (this.forView && isPropertyMatcher(found)) return true;
    } catch {
      entry.written = true;
      return false;
    }
    if (entry.link === 'key' && pass.maskKey(entry.key) !== entry.key) return true;
    return !Object.is(typeof found === 'string' ? pass.resolve(entry) : entry.value, found);
  }
}

function hasGetter(value: object, orInherited: boolean): boolean {
  for (let holder: object | null = value; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptors = Object.entries(Object.getOwnPropertyDescriptors(holder));
    if (descriptors.some(([key, descriptor]) => descriptor.get && key !== '__proto__')) return true;
    if (!orInherited || Object.getPrototypeOf(Object.getPrototypeOf(holder) ?? {}) === null) break;
  }
  return false;
}
