import { isObject, isPropertyMatcher } from '../inspect/kinds';
import { attributesOf, childrenOf, flavourOf } from '../inspect/markup-tree';
import type { Numbers } from './numbering';
import { mute, Place, Unreadable } from './place';
import type { Pass, Rule, Span } from './rule';

const STAGES = ['filter', 'place', 'value', 'lines'];

export interface PassOptions {
  numbers?: Numbers;
  printsPreface?: boolean;
  /** Whether another serializer than the runner's own works on markup, as Emotion's does. */
  sharesMarkup?(): boolean;
  /** Whether someone else's serializer is asked before `rule` and claims `value`. */
  outranked?(rule: Rule, value: unknown): boolean;
}

/** What lasts for one snapshot. */
interface State {
  readonly numbers: Numbers;
  readonly memos: Map<object, unknown>;
  previewing: boolean;
}

function isInMarkup(place: Place | undefined): boolean {
  return (
    place !== undefined &&
    (place.link === 'child' || (place.attribute ?? place.parent?.attribute) !== undefined)
  );
}

export class RulePass implements Pass {
  readonly views: readonly Rule[];
  readonly masksText: boolean;
  readonly opensErrors: boolean;
  readonly opensShadowRoots: boolean;
  readonly pathRules: readonly Rule[];
  readonly changesValues: boolean;
  printInline: ((place: Place) => string | undefined) | undefined;
  readonly handedOut = new Set<unknown>();

  private readonly changers: readonly Rule[];
  private readonly keyless: readonly Rule[];
  readonly arrangers: readonly Rule[];
  private readonly cleaners: readonly Rule[];
  private readonly finders: readonly Rule[];
  private readonly textFinders: readonly Rule[];
  private readonly extenders: readonly Rule[];
  private readonly unquoters: readonly Rule[];
  private readonly byKey = new Map<unknown, readonly Rule[]>();
  private readonly keyPreviews = new Map<string, string>();

  constructor(
    private readonly rules: readonly Rule[],
    private readonly options: PassOptions = {},
    private readonly state: State = {
      numbers: options.numbers ?? new Map(),
      memos: new Map(),
      previewing: false,
    },
  ) {
    const staged = STAGES.flatMap((stage) => rules.filter((r) => (r.stage ?? 'value') === stage));
    this.changers = staged.filter((rule) => rule.change);
    this.keyless = this.changers.filter((rule) => !rule.keys);
    this.arrangers = staged.filter((rule) => rule.children);
    this.cleaners = staged.filter((rule) => rule.clean);
    this.finders = staged.filter((rule) => rule.find);
    this.textFinders = this.finders.filter((rule) => !rule.readsMarkup);
    this.extenders = rules.filter((rule) => rule.properties);
    this.opensShadowRoots = rules.some((rule) => rule.opensShadowRoots);
    this.unquoters = rules.filter((rule) => rule.printsRaw);
    this.views = staged.filter((rule) => rule.draw);
    this.masksText = this.cleaners.length + this.finders.length > 0;
    this.pathRules = rules.filter((rule) => rule.readsPaths);
    this.changesValues = this.masksText || this.changers.length > 0;
    this.opensErrors = rules.some((rule) => rule.opensErrors);
  }

  get printsPreface(): boolean {
    return this.options.printsPreface === true && !this.state.previewing;
  }

  keeps(place: Place, byPlaceOnly = false): boolean {
    if (place.written) return true;
    const rules = place.link === 'key' ? this.rulesFor(place.key) : this.keyless;
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index]!;
      const byValue = (rule.stage ?? 'value') === 'value';
      if (place.muted?.includes(rule) || (byValue && byPlaceOnly)) continue;
      const change = rule.change!(place.value, place, this);
      if (!change || (byValue && this.isOutranked(rule, place.value))) continue;
      if (change.kind === 'drop') return false;
      if (change.kind === 'dropIfEmptied') place.onlyIfFilled = true;
      else if (isPropertyMatcher(place.value) || this.wasHandedOut(place.value)) continue;
      else if (change.kind === 'reshape') {
        place.value = change.value;
        place.keepsOrder = change.keepsOrder === true;
      } else {
        place.onlyIfFilled = false;
        place.replacement = () => {
          const value = change.write();
          if (isObject(value)) mute(place, rule);
          return value;
        };
        break;
      }
    }
    return true;
  }

  resolve(place: Place): unknown {
    const { value, replacement } = place;
    if (replacement) {
      place.replacement = undefined;
      place.written = true;
      return (place.value = place.source = replacement());
    }
    if (typeof value === 'string') {
      return this.masksText && !place.written ? this.maskText(value, place) : value;
    }
    if (value instanceof Unreadable) throw value.error;
    return value;
  }

  arrange(children: Place[]): Place[] {
    for (const rule of this.arrangers) {
      if (children.length > 0 && !children[0]!.muted?.includes(rule)) {
        children = rule.children!(children, this);
      }
    }
    return children;
  }

  attributesOf(element: Place): Place[] {
    const node = element.value;
    const isDom = flavourOf(node) === 'dom';
    const placeOf = (key: string, name: string, value: unknown): Place => {
      const place = new Place(element, isDom ? 'other' : 'key', key, value);
      place.attribute = name;
      return place;
    };
    const attributes = attributesOf(node).map(([name, value]) => placeOf(name, name, value));
    if (!isDom || this.extenders.length === 0) return attributes;
    const properties = new Map(this.extenders.flatMap((rule) => rule.properties!(node as Element)));
    return [...properties]
      .map(([name, value]) => placeOf(`.${name}`, name, value))
      .concat(attributes);
  }

  childrenOf(node: unknown): unknown[] {
    const shadowRoot = this.opensShadowRoots && (node as Partial<Element>).shadowRoot;
    return shadowRoot ? [shadowRoot, ...childrenOf(node)] : childrenOf(node);
  }

  draw(value: unknown, place: Place): readonly string[] | undefined {
    for (const view of this.views) {
      if (place.muted?.includes(view) || !view.claims?.(value)) continue;
      const lines = this.isOutranked(view, value) ? undefined : view.draw!(value, place, this);
      if (!lines) continue;
      place.isBlock = view.startsOwnLine === true;
      return lines;
    }
    return undefined;
  }

  printsRaw(text: string, place: Place): boolean {
    return this.unquoters.length > 0 && this.unquoters.some((rule) => rule.printsRaw!(text, place));
  }

  maskText(text: string, place?: Place): string {
    if (this.wasHandedOut(text)) return text;
    for (const rule of this.cleaners) text = rule.clean!(text, place, this);
    const spans = this.findIn(text, place);
    if (!spans) return text;
    const pieces: string[] = [];
    let read = 0;
    for (const span of spans) {
      pieces.push(text.slice(read, span.start), span.write(this));
      read = span.end;
    }
    return pieces.join('') + text.slice(read);
  }

  findIn(text: string, place?: Place): Span[] | undefined {
    let spans: Span[] | undefined;
    for (const rule of isInMarkup(place) ? this.finders : this.textFinders) {
      const found = rule.find!(text, place, this);
      if (found) spans = spans ? spans.concat(found).sort((a, b) => a.start - b.start) : found;
    }
    let read = 0;
    return spans?.filter((span) => span.start >= read && ((read = span.end), true));
  }

  previewKey(key: string): string {
    let preview = this.keyPreviews.get(key);
    if (preview === undefined) {
      preview = this.preview(() => this.maskText(key));
      this.keyPreviews.set(key, preview);
    }
    return preview;
  }

  maskKey(key: unknown): unknown {
    const masked = this.masksText && typeof key === 'string' && this.previewKey(key) !== key;
    return masked ? this.maskText(key) : key;
  }

  preview<Result>(look: () => Result): Result {
    const before = this.state.previewing;
    this.state.previewing = true;
    try {
      return look();
    } finally {
      this.state.previewing = before;
    }
  }

  numberOf(series: string, identity: unknown, isFree?: (number: number) => boolean): number {
    if (this.state.previewing) return 1;
    let given = this.state.numbers.get(series);
    if (!given) this.state.numbers.set(series, (given = new Map()));
    if (!given.has(identity)) {
      while (isFree && !isFree(given.size + 1)) given.set({}, given.size + 1);
      given.set(identity, given.size + 1);
    }
    return given.get(identity)!;
  }

  memo<State>(owner: object, create: () => State): State {
    if (!this.state.memos.has(owner)) this.state.memos.set(owner, create());
    return this.state.memos.get(owner) as State;
  }

  markupOnly(): Pass {
    const forMarkup = (): Rule[] => this.rules.filter((rule) => rule.readsMarkup);
    return this.memo(this, () => new RulePass(forMarkup(), this.options, this.state));
  }

  sharesMarkup(): boolean {
    return this.memo(this.options, () => this.options.sharesMarkup?.() ?? false);
  }

  private wasHandedOut(value: unknown): boolean {
    return this.handedOut.size > 0 && this.handedOut.has(value);
  }

  private isOutranked(rule: Rule, value: unknown): boolean {
    return this.options.outranked?.(rule, value) ?? false;
  }

  private rulesFor(key: unknown): readonly Rule[] {
    if (typeof key !== 'string' && typeof key !== 'symbol') return this.keyless;
    let rules = this.byKey.get(key);
    if (!rules) {
      rules = this.changers.filter((rule) => rule.keys?.(key) ?? true);
      this.byKey.set(key, rules);
    }
    return rules;
  }
}
