import { isObject, isPropertyMatcher } from '../inspect/kinds';
import type { Numbers } from './numbering';
import { mute, Unreadable, type Place } from './place';
import type { Pass, Rule, Span } from './rule';

const STAGES = ['filter', 'place', 'value'];

export interface PassOptions {
  numbers?: Numbers;
  /** Whether another serializer than the runner's own works on markup, as Emotion's does. */
  sharesMarkup?(): boolean;
  /** Whether someone else's serializer is asked before `rule` and claims `value`. */
  outranked?(rule: Rule, value: unknown): boolean;
}

export class RulePass implements Pass {
  readonly views: readonly Rule[];
  readonly masksText: boolean;
  readonly opensErrors: boolean;
  readonly pathRules: readonly Rule[];
  readonly changesValues: boolean;
  printInline: ((place: Place) => string | undefined) | undefined;
  readonly handedOut = new Set<unknown>();

  private readonly numbers: Numbers;
  private readonly changers: readonly Rule[];
  private readonly keyless: readonly Rule[];
  readonly arrangers: readonly Rule[];
  private readonly cleaners: readonly Rule[];
  private readonly finders: readonly Rule[];
  private readonly byKey = new Map<unknown, readonly Rule[]>();
  private readonly keyPreviews = new Map<string, string>();
  private readonly memos = new Map<object, unknown>();
  private previewing = false;

  constructor(
    rules: readonly Rule[],
    private readonly options: PassOptions = {},
  ) {
    const staged = STAGES.flatMap((stage) => rules.filter((r) => (r.stage ?? 'value') === stage));
    this.numbers = options.numbers ?? new Map();
    this.changers = staged.filter((rule) => rule.change);
    this.keyless = this.changers.filter((rule) => !rule.keys);
    this.arrangers = staged.filter((rule) => rule.children);
    this.cleaners = staged.filter((rule) => rule.clean);
    this.finders = staged.filter((rule) => rule.find);
    this.views = staged.filter((rule) => rule.draw);
    this.masksText = this.cleaners.length + this.finders.length > 0;
    this.pathRules = rules.filter((rule) => rule.readsPaths);
    this.changesValues = this.masksText || this.changers.length > 0;
    this.opensErrors = rules.some((rule) => rule.opensErrors);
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
      else if (change.kind === 'reshape') place.value = change.value;
      else {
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

  draw(value: unknown, place: Place): readonly string[] | undefined {
    for (const view of this.views) {
      if (place.muted?.includes(view) || !view.claims?.(value)) continue;
      const lines = this.isOutranked(view, value) ? undefined : view.draw!(value, place, this);
      if (lines) return lines;
    }
    return undefined;
  }

  maskText(text: string, place?: Place): string {
    if (this.wasHandedOut(text)) return text;
    for (const rule of this.cleaners) text = rule.clean!(text);
    let spans: Span[] | undefined;
    for (const rule of this.finders) {
      const found = rule.find!(text, place, this);
      if (found) spans = spans ? spans.concat(found).sort((a, b) => a.start - b.start) : found;
    }
    if (!spans) return text;
    const pieces: string[] = [];
    let read = 0;
    for (const span of spans) {
      if (span.start < read) continue;
      pieces.push(text.slice(read, span.start), span.write(this));
      read = span.end;
    }
    return pieces.join('') + text.slice(read);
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
    const before = this.previewing;
    this.previewing = true;
    try {
      return look();
    } finally {
      this.previewing = before;
    }
  }

  numberOf(series: string, identity: unknown, isFree?: (number: number) => boolean): number {
    if (this.previewing) return 1;
    let given = this.numbers.get(series);
    if (!given) this.numbers.set(series, (given = new Map()));
    if (!given.has(identity)) {
      while (isFree && !isFree(given.size + 1)) given.set({}, given.size + 1);
      given.set(identity, given.size + 1);
    }
    return given.get(identity)!;
  }

  memo<State>(owner: object, create: () => State): State {
    if (!this.memos.has(owner)) this.memos.set(owner, create());
    return this.memos.get(owner) as State;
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
