import { isObject, isPropertyMatcher } from '../inspect/kinds';
import { attributesOf, childrenOf, flavourOf, isElement } from '../inspect/markup-tree';
import { isOtherPlugin, rulesAmong, type Part } from './brand';
import type { Numbers } from './numbering';
import { mute, Place, rootPlace, Unreadable, type Link } from './place';
import { rootedAt } from './rooted';
import type { Pass, Rule, Span } from './rule';
import { RuleSet } from './rule-set';
import { scopeOf, type Scope } from './scope';

/** All serializers, ours and other people's, where a runner prints. */
export interface Serializers {
  /** Whether another serializer than the runner's own works on markup, as Emotion's does. */
  sharesMarkup(): boolean;
  /** Whether someone else's is asked before `rule` and claims `value`. */
  outranks(rule: Rule, value: unknown): boolean;
  /** With `added` in front, and only those of our rules that `keeps` accepts. */
  changed(added: readonly Part[], keeps: (rule: Rule) => boolean): Serializers;
}

export interface PassOptions {
  numbers?(): Numbers;
  printsPreface?: boolean;
  serializers?: Serializers;
  /** Wrappers add none of our rules. */
  skipsRules?: boolean;
  /** Hears of each value that a rule changes. */
  onChange?(rule: Rule, what: object): void;
}

/** What lasts for one snapshot, and is shared by all its passes. */
interface State {
  /** The pass outside all wrappers. */
  readonly outermost: RulePass;
  prefacers: readonly Rule[];
  memos?: Map<object, unknown>;
  handedOut?: Set<unknown>;
  numbers?: Numbers;
  previewing: boolean;
}

/** A wrapper that has been opened. */
interface OpenScope extends Scope {
  readonly pass: RulePass;
}

export function isInMarkup(place: Place | undefined): boolean {
  if (place === undefined) return false;
  return place.link === 'child' || (place.attribute ?? place.parent?.attribute) !== undefined;
}

/** Whether this is a DOM node below another. That is quick to tell, unlike what else it might be. */
export function isChildNode({ link, value }: Place): boolean {
  return link === 'child' && flavourOf(value) === 'dom';
}

const isByValue = (rule: Rule): boolean => (rule.stage ?? 'value') === 'value';

function withoutOverlaps(spans: Span[]): Span[] {
  let read = 0;
  return spans.filter((span) => {
    if (span.start < read) return false;
    read = span.end;
    return true;
  });
}

function attributePlace(
  element: Place,
  link: Link,
  name: string,
  value: unknown,
  key = name,
): Place {
  const place = new Place(element, link, key, value);
  place.attribute = name;
  return place;
}

export class RulePass implements Pass {
  readonly views: readonly Rule[];
  readonly arrangers: readonly Rule[];
  readonly pathRules: readonly Rule[];
  readonly masksText: boolean;
  readonly changesValues: boolean;
  readonly opensErrors: boolean;
  readonly opensShadowRoots: boolean;
  printInline: ((place: Place) => string | undefined) | undefined;

  private readonly rules: RuleSet;
  private readonly state: State;
  private scope: OpenScope | undefined;
  private keyPreviews: Map<string, string> | undefined;

  constructor(
    rules: readonly Rule[] | RuleSet,
    readonly options: PassOptions = {},
    state?: State,
  ) {
    const set = (this.rules = rules instanceof RuleSet ? rules : new RuleSet(rules));
    this.state = state ?? {
      outermost: this,
      prefacers: set.prefacers,
      previewing: false,
    };
    this.views = set.views;
    this.arrangers = set.arrangers;
    this.pathRules = set.pathRules;
    this.masksText = set.cleaners.length + set.finders.length > 0;
    this.changesValues = this.masksText || set.changers.length > 0;
    this.opensErrors = set.opensErrors;
    this.opensShadowRoots = set.opensShadowRoots;
  }

  get handedOut(): Set<unknown> {
    return (this.state.handedOut ??= new Set());
  }

  /** The rules that write above the snapshot, with those of the wrappers met so far. */
  get prefacers(): readonly Rule[] {
    return this.state.prefacers;
  }

  get printsPreface(): boolean {
    return this.options.printsPreface === true && !this.state.previewing;
  }

  at(place: Place): RulePass {
    if (place.pass === this.scope?.pass) return this;
    return (place.pass as RulePass | undefined) ?? this.state.outermost;
  }

  /** The place of a value that is printed apart, under the rules of this pass. */
  rootPlace(value: unknown): Place {
    return Object.assign(rootPlace(value), { pass: this.scope?.pass });
  }

  checkSelected(): void {
    const { scope } = this;
    if (!scope?.nothingSelected || this.state.previewing) return;
    for (const rule of rulesAmong(scope.added)) {
      const selectors = rule.unmatched?.(this);
      if (selectors) throw scope.nothingSelected(selectors, scope.value);
    }
  }

  keeps(place: Place, byPlaceOnly = false): boolean {
    if (place.written) return true;
    const scope = scopeOf(place.value);
    if (scope) this.at(place).open(scope, place);
    if (place.pass !== this.scope?.pass) return this.at(place).keeps(place, byPlaceOnly);
    const changers = place.link === 'key' ? this.rules.changersOf(place.key) : this.rules.keyless;
    const rules = typeof place.value === 'object' ? changers.ofObjects : changers.ofOthers;
    for (const rule of rules) {
      if (place.muted?.includes(rule) || (byPlaceOnly && isByValue(rule))) continue;
      const change = rule.change!(place.value, place, this);
      if (!change || (isByValue(rule) && this.isOutranked(rule, place.value))) continue;
      if (change.kind === 'drop') {
        this.noteChange(rule, place);
        return false;
      }
      if (change.kind === 'dropIfEmptied') place.onlyIfFilled = true;
      else if (isPropertyMatcher(place.value) || this.state.handedOut?.has(place.value)) continue;
      else if (change.kind === 'reshape') {
        this.noteChange(rule, place);
        place.value = change.value;
        place.keepsOrder = change.keepsOrder === true;
      } else {
        place.onlyIfFilled = false;
        place.replacement = () => {
          this.noteChange(rule, place);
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
      const pass = this.at(place);
      return pass.masksText && !place.written ? pass.maskText(value, place) : value;
    }
    if (value instanceof Unreadable) throw value.error;
    return value;
  }

  arrange(children: Place[]): Place[] {
    for (const rule of this.arrangers) {
      if (children.length > 0 && !children[0]!.muted?.includes(rule)) {
        const before = children;
        children = rule.children!(before, this);
        if (this.options.onChange) {
          const stays = new Set(children);
          for (const child of before) if (!stays.has(child)) this.noteChange(rule, child);
        }
      }
    }
    return children;
  }

  attributesOf(element: Place): Place[] {
    const node = element.value;
    const isDom = flavourOf(node) === 'dom';
    const attributes: Place[] = [];
    for (const pair of attributesOf(node)) {
      attributes.push(attributePlace(element, isDom ? 'other' : 'key', pair[0], pair[1]));
    }
    const { extenders } = this.rules;
    if (!isDom || extenders.length === 0 || !isElement(node)) return attributes;
    const properties = new Map(extenders.flatMap((rule) => rule.properties!(node as Element)));
    return [...properties]
      .map(([name, value]) => attributePlace(element, 'other', name, value, `.${name}`))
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
      this.noteChange(view, place);
      place.isBlock = view.startsOwnLine === true;
      return lines;
    }
    return undefined;
  }

  printsRaw(text: string, place: Place): boolean {
    for (const rule of this.rules.unquoters) {
      if (!rule.printsRaw!(text, place)) continue;
      this.noteChange(rule, place);
      return true;
    }
    return false;
  }

  maskText(text: string, place?: Place): string {
    if (this.state.handedOut?.has(text)) return text;
    for (const rule of this.rules.cleaners) {
      const before = text;
      text = rule.clean!(before, place, this);
      if (text !== before) this.noteChange(rule, place ?? {});
    }
    const spans = this.findIn(text, place);
    if (!spans) return text;
    let masked = '';
    let read = 0;
    for (const span of spans) {
      masked += text.slice(read, span.start) + span.write(this);
      read = span.end;
    }
    return masked + text.slice(read);
  }

  findIn(text: string, place?: Place): Span[] | undefined {
    const finders = isInMarkup(place) ? this.rules.finders : this.rules.textFinders;
    let spans: Span[] | undefined;
    for (const rule of finders) {
      let found = rule.find!(text, place, this);
      if (this.options.onChange) found = found?.map((span) => this.noted(rule, span));
      if (found) spans = spans ? spans.concat(found).sort((a, b) => a.start - b.start) : found;
    }
    return spans && spans.length > 1 ? withoutOverlaps(spans) : spans;
  }

  previewKey(key: string): string {
    if (this.rules.isPlainKey(key)) return key;
    let preview = this.keyPreviews?.get(key);
    if (preview === undefined) {
      preview = this.preview(() => this.maskText(key));
      (this.keyPreviews ??= new Map()).set(key, preview);
      if (preview === key && !this.state.handedOut?.has(key)) this.rules.notePlainKey(key);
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
    const numbers = (this.state.numbers ??= this.options.numbers?.() ?? (new Map() as Numbers));
    let given = numbers.get(series);
    if (!given) numbers.set(series, (given = new Map()));
    if (!given.has(identity)) {
      while (isFree && !isFree(given.size + 1)) given.set({}, given.size + 1);
      given.set(identity, given.size + 1);
    }
    return given.get(identity)!;
  }

  memo<Memo>(owner: object, create: () => Memo): Memo {
    const memos = (this.state.memos ??= new Map());
    if (!memos.has(owner)) memos.set(owner, create());
    return memos.get(owner) as Memo;
  }

  markupOnly(): Pass {
    return this.memo(this, () => {
      const pass = new RulePass(this.rules.markupOnly(), this.options, this.state);
      pass.scope = this.scope;
      return pass;
    });
  }

  sharesMarkup(): boolean {
    const { serializers } = this.options;
    return serializers !== undefined && this.memo(serializers, () => serializers.sharesMarkup());
  }

  private isOutranked(rule: Rule, value: unknown): boolean {
    return this.options.serializers?.outranks(rule, value) ?? false;
  }

  /** Puts a wrapper's value in its place, with a pass of its own. */
  private open(scope: Scope, place: Place): void {
    const { options, state } = this;
    const added = scope.added
      .filter((part) => isOtherPlugin(part) || !options.skipsRules)
      .map((part) => (!isOtherPlugin(part) && part.readsPaths ? rootedAt(place, part) : part));
    const keeps = (rule: Rule): boolean => !added.includes(rule) && (scope.keeps?.(rule) ?? true);
    const pass = new RulePass(
      [...rulesAmong(added), ...this.rules.all.filter(keeps)],
      { ...options, serializers: options.serializers?.changed(added, keeps) },
      state,
    );
    pass.scope = { ...scope, added, pass };
    pass.printInline = this.printInline;
    const isNew = (rule: Rule): boolean => !state.prefacers.some(({ name }) => name === rule.name);
    state.prefacers = [...state.prefacers, ...pass.rules.prefacers.filter(isNew)];
    place.wrapper = place.value;
    place.value = place.source = scope.value;
    place.pass = pass;
  }

  private noteChange(rule: Rule, what: object): void {
    if (!this.state.previewing) this.options.onChange?.(rule, what);
  }

  /** A span counts only once it is written, as another may take its stretch. */
  private noted(rule: Rule, span: Span): Span {
    const write: Span['write'] = (notes) => {
      this.noteChange(rule, span);
      return span.write(notes);
    };
    return { ...span, write };
  }
}
