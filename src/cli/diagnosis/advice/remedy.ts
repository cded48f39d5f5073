// The serializers that the doctor can suggest: each as code to paste, and as the real thing.
import { lazy } from '../../../core/loading/lazy';
import { samePlace, type Place } from '../../../core/rules/place';
import type { Span } from '../../../core/rules/rule';
import { RulePass } from '../../../core/rules/rule-pass';
import { codeOf, rulesOf, type Call } from '../calls';
import { withMarkupInText } from '../masks/markup-in-text';
import type { NoiseKind } from '../masks/noise-kinds';
import { Viewer, type Node } from '../value-tree';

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
  /** The same remedy, leaving these texts alone. */
  sparing?(texts: readonly string[]): Remedy;
}

export class Remedy {
  private readonly viewer: () => Viewer;

  constructor(
    readonly call: Call,
    readonly code: string,
    readonly traits: Traits,
  ) {
    this.viewer = lazy(() => new Viewer(new RulePass(withMarkupInText(rulesOf(call)))));
  }

  /** What its rules do to the value at `place` as a whole. */
  effectAt(place: Place): 'drops' | 'changes' | undefined {
    const twin = samePlace(place, place.source);
    if (!this.viewer().pass.keeps(twin)) return 'drops';
    return twin.replacement || !Object.is(twin.value, place.source) ? 'changes' : undefined;
  }

  /** Whether it takes away the value at `place`, or one around it. */
  covers(place: Place | undefined): boolean {
    if (this.traits.effect !== 'replace') return false;
    for (; place; place = place.parent) if (this.effectAt(place)) return true;
    return false;
  }

  /** Whether a leaf prints differently under it. */
  alters(leaf: Node): boolean {
    return this.viewer().preview(leaf)?.shown !== leaf.shown;
  }

  /** The stretches of a leaf's text that it masks. */
  finds({ text, place }: Node): string[] {
    const spans: Span[] = this.viewer().pass.findIn(text, place) ?? [];
    const found = spans.map(({ start, end }) => text.slice(start, end));
    return found.filter((one) => this.traits.idPattern?.test(one) ?? true);
  }

  /** Whether it masks a text that stands by itself. */
  masks(text: string): boolean {
    return this.viewer().pass.previewKey(text) !== text;
  }
}

/** Serializers that together remove one noise. */
export type Choice = Remedy[];

/** Makes each remedy once, so that equal ones are the same. */
export class Remedies {
  private readonly known = new Map<string, Remedy>();
  private readonly masks = new Map<Call, Remedy>();

  of(call: Call, traits: Traits): Remedy {
    const code = codeOf(call);
    if (!this.known.has(code)) this.known.set(code, new Remedy(call, code, traits));
    return this.known.get(code)!;
  }

  mask(kind: NoiseKind, call = kind.mask): Remedy {
    if (!this.masks.has(call)) this.masks.set(call, this.of(call, { effect: 'mask', kind }));
    return this.masks.get(call)!;
  }
}
