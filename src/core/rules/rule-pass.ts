import { isObject, isPropertyMatcher } from '../inspect/kinds';
import { attributesOf, childrenOf, flavourOf, isElement } from '../inspect/markup-tree';
import type { Numbers } from './numbering';
import { mute, Place, Unreadable, type Link } from './place';
import type { Pass, Rule, Span } from './rule';
import { RuleSet } from './rule-set';

/** Other people's serializers, where a runner prints. */
export interface Company {
  /** Whether another serializer than the runner's own works on markup, as Emotion's does. */
  sharesMarkup(): boolean;
  /** Whether one of them is asked before `rule` and claims `value`. */
  outranks(rule: Rule, value: unknown): boolean;
}

export interface PassOptions {
  numbers?(): Numbers;
  printsPreface?: boolean;
  company?: Company;
}

/** What lasts for one snapshot. Most need none of it, so each part is made on first use. */
interface State {
  numbers: Numbers | undefined;
  memos: Map<object, unknown> | undefined;
  previewing: boolean;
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
  private keyPreviews: Map<string, string> | undefined;
  private handedOutSoFar: Set<unknown> | undefined;

  constructor(
    rules: readonly Rule[] | RuleSet,
    private readonly options: PassOptions = {},
    private readonly state: State = { numbers: undefined, memos: undefined, previewing: false },
  ) {
    const set = (this.rules = rules instanceof RuleSet ? rules : new RuleSet(rules));
    this.views = set.views;
    this.arrangers = set.arrangers;
    this.pathRules = set.pathRules;
    this.masksText = set.cleaners.length + set.finders.length > 0;
    this.changesValues = this.masksText || set.changers.length > 0;
    this.opensErrors = set.opensErrors;
    this.opensShadowRoots = set.opensShadowRoots;
  }

  get handedOut(): Set<unknown> {
    return (this.handedOutSoFar ??= new Set());
  }

  get printsPreface(): boolean {
    return this.options.printsPreface === true && !this.state.previewing;
  }

  keeps(place: Place, byPlaceOnly = false): boolean {
    if (place.written) return true;
    const changers = place.link === 'key' ? this.rules.changersOf(place.key) : this.rules.keyless;
    const rules = typeof place.value === 'object' ? changers.ofObjects : changers.ofOthers;
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index]!;
      if (place.muted?.includes(rule) || (byPlaceOnly && isByValue(rule))) continue;
      const change = rule.change!(place.value, place, this);
      if (!change || (isByValue(rule) && this.isOutranked(rule, place.value))) continue;
      if (change.kind === 'drop') return false;
      if (change.kind === 'dropIfEmptied') place.onlyIfFilled = true;
      else if (isPropertyMatcher(place.value) || this.handedOutSoFar?.has(place.value)) continue;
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
      place.isBlock = view.startsOwnLine === true;
      return lines;
    }
    return undefined;
  }

  printsRaw(text: string, place: Place): boolean {
    const { unquoters } = this.rules;
    return unquoters.length > 0 && unquoters.some((rule) => rule.printsRaw!(text, place));
  }

  maskText(text: string, place?: Place): string {
    if (this.handedOutSoFar?.has(text)) return text;
    for (const rule of this.rules.cleaners) text = rule.clean!(text, place, this);
    const spans = this.findIn(text, place);
    if (!spans) return text;
    if (spans.length === 1) {
      const span = spans[0]!;
      return text.slice(0, span.start) + span.write(this) + text.slice(span.end);
    }
    const pieces: string[] = [];
    let read = 0;
    for (const span of spans) {
      pieces.push(text.slice(read, span.start), span.write(this));
      read = span.end;
    }
    return pieces.join('') + text.slice(read);
  }

  findIn(text: string, place?: Place): Span[] | undefined {
    const finders = isInMarkup(place) ? this.rules.finders : this.rules.textFinders;
    let spans: Span[] | undefined;
    for (let index = 0; index < finders.length; index++) {
      const found = finders[index]!.find!(text, place, this);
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
      if (preview === key && !this.handedOutSoFar?.has(key)) this.rules.notePlainKey(key);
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
    return this.memo(this, () => new RulePass(this.rules.markupOnly(), this.options, this.state));
  }

  sharesMarkup(): boolean {
    const { company } = this.options;
    return company !== undefined && this.memo(company, () => company.sharesMarkup());
  }

  private isOutranked(rule: Rule, value: unknown): boolean {
    return this.options.company?.outranks(rule, value) ?? false;
  }
}
