// The serializers that the doctor can suggest: each as code to paste, and as the real thing.
import { lazy } from '../../../core/loading/lazy';
import { samePlace, type Place } from '../../../core/rules/place';
import { RulePass } from '../../../core/rules/rule-pass';
import { codeOf, rulesOf, type Call } from '../masks/calls';
import { withMarkupInText } from '../masks/markup-in-text';
import type { NoiseKind } from '../masks/noise-kinds';
import { ValueBuilder, type Value } from '../value';

export interface Traits {
  /** A `mask` and a learnt `pattern` go by the shape of a text, the others by a value's place. */
  effect: 'mask' | 'pattern' | 'replace' | 'sort';
  /** For a mask, what it masks. */
  kind?: NoiseKind;
  /** The keys and attributes, or for a pattern the words, without which it does nothing. */
  needs?: readonly string[];
  /** Equal values get equal numbers, so links stay checked. */
  isNumbered?: boolean;
  /** It replaces only values of one form, and prints this for them. */
  placeholder?: string;
  /** It takes the ids of a counter, which are noise wherever they stand. */
  isOfCounter?: boolean;
  /** For a pattern of ids, which the mask takes besides those that it knows. */
  idPattern?: RegExp;
  /** The same candidate, leaving these texts alone. */
  except?(texts: readonly string[]): Candidate;
}

/** One call that might be suggested, such as `replaceProperty('durationMs')`. */
export class Candidate {
  private readonly builder: () => ValueBuilder;

  constructor(
    readonly call: Call,
    readonly code: string,
    readonly traits: Traits,
  ) {
    this.builder = lazy(() => new ValueBuilder(new RulePass(withMarkupInText(rulesOf(call)))));
  }

  /** What its rules do to the value at `place` as a whole. */
  effectAt(place: Place): 'drops' | 'changes' | undefined {
    const copy = samePlace(place, place.source);
    if (!this.builder().pass.keeps(copy)) return 'drops';
    return copy.replacement || !Object.is(copy.value, place.source) ? 'changes' : undefined;
  }

  /** Whether it takes away the value at `place`, or one around it. */
  covers(place: Place | undefined): boolean {
    if (this.traits.effect !== 'replace') return false;
    for (; place; place = place.parent) if (this.effectAt(place)) return true;
    return false;
  }

  /** Whether a leaf prints differently under it. */
  alters(leaf: Value): boolean {
    return this.builder().preview(leaf)?.shown !== leaf.shown;
  }

  /** The stretches of a leaf's text that it masks. */
  finds({ text, place }: Value): string[] {
    const spans = this.builder().pass.findIn(text, place) ?? [];
    const found = spans.map(({ start, end }) => text.slice(start, end));
    return found.filter((one) => this.traits.idPattern?.test(one) ?? true);
  }

  /** Whether it masks a text that stands by itself. */
  masks(text: string): boolean {
    return this.builder().pass.previewKey(text) !== text;
  }
}

/** Candidates that together remove one noise. */
export type Fix = Candidate[];

/** Makes each candidate once, so that equal ones are the same. */
export class Candidates {
  private readonly byCode = new Map<string, Candidate>();
  private readonly masks = new Map<Call, Candidate>();

  of(call: Call, traits: Traits): Candidate {
    const code = codeOf(call);
    if (!this.byCode.has(code)) this.byCode.set(code, new Candidate(call, code, traits));
    return this.byCode.get(code)!;
  }

  mask(kind: NoiseKind, call = kind.mask): Candidate {
    if (!this.masks.has(call)) this.masks.set(call, this.of(call, { effect: 'mask', kind }));
    return this.masks.get(call)!;
  }
}
