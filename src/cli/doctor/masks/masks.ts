// Asks the masks in the list of noise kinds what they make of a value.
import { lazy } from '../../../core/loading/lazy';
import { rootPlace } from '../../../core/rules/place';
import type { Rule, Span } from '../../../core/rules/rule';
import { RulePass } from '../../../core/rules/rule-pass';
import { COLOR_CODE } from '../../../shapes/escape-codes';
import { elementOf } from '../../compare/values/stand-ins';
import { plainValueAt, ValueBuilder, type Value, type Versions } from '../value';
import { codeOf, rulesOf } from './calls';
import { attributePlace, withMarkupInText } from './markup-in-text';
import { COLOURS, NOISE_KINDS, MACHINE_KINDS, type NoiseKind } from './noise-kinds';

type Kinds = readonly NoiseKind[];

const IN_PLACE = NOISE_KINDS.filter((kind) => !kind.reorders);
const COLOUR = new RegExp(COLOR_CODE, 'g');

export class Masks {
  private readonly rules = new Map(
    NOISE_KINDS.map((kind) => [kind, rulesOf(kind.mask).map(rememberingMisses)]),
  );
  private readonly builders = new Map<NoiseKind | string, ValueBuilder>();
  private readonly fullyMasked = new WeakMap<Value, Value | undefined>();

  /** A value with every kind of noise masked. Nothing if a mask drops it. */
  underAll(value: Value): Value | undefined {
    if (!this.fullyMasked.has(value)) this.fullyMasked.set(value, this.under(IN_PLACE, value));
    return this.fullyMasked.get(value);
  }

  under(kinds: Kinds, value: Value): Value | undefined {
    return kinds.length === 0 ? value : this.builder(kinds).preview(value);
  }

  /** The fewest of `candidates` that, with `given`, make two values equal. Nothing if none do. */
  explain(a: Value, b: Value | undefined, candidates: Kinds, given: Kinds = []): Kinds | undefined {
    const areEqualUnder = (kinds: Kinds): boolean => {
      const all = [...given, ...kinds];
      return this.under(all, a)?.shown === (b && this.under(all, b)?.shown);
    };
    if (areEqualUnder([])) return [];
    if (a.type === 'number' && b && this.underAll(a)?.shown === a.shown) return undefined;
    const all = candidates.filter((kind) => !given.includes(kind));
    // The commonest noise comes first in the list, and needs no look with all masks.
    const common = all.find((kind) => kind.isDistinct && areEqualUnder([kind]));
    if (common) return [common];
    let needed = all.filter((kind) => !kind.reorders);
    if (!areEqualUnder(needed)) {
      const lines = (value: Value): unknown => this.underAll(value)?.text.split('\n').sort().join();
      const mayBeReordered =
        needed.length < all.length && b?.type === 'string' && lines(a) === lines(b);
      if (!mayBeReordered || !areEqualUnder((needed = all))) return undefined;
    }
    const single = needed.find((kind) => areEqualUnder([kind]));
    if (single) return [single];
    for (const kind of needed.toReversed()) {
      const others: NoiseKind[] = needed.filter((other) => other !== kind);
      if (areEqualUnder(others)) needed = others;
    }
    return needed;
  }

  /** Whether the runs agree on a value of this kind, in place of another: a fixed UUID has changed. */
  hasSteadyChange(kind: NoiseKind, { stored, received }: Versions): boolean {
    if (kind.isOfWindows && process.platform !== 'win32') {
      return this.spans(kind, received[0]).length > this.spans(kind, stored).length;
    }
    if (kind === COLOURS) {
      // A machine decides whether there are colours, but the code decides which.
      const [before, first, ...others] = [stored, ...received].map(({ text }) =>
        text.match(COLOUR)?.join(''),
      );
      return !!before && !!first && first !== before && others.every((codes) => codes === first);
    }
    if (kind.isOfMachine) return false;
    const findsIn = (value: Value): string[] =>
      this.spans(kind, value).map(({ start, end }) => value.text.slice(start, end));
    const [before, first] = [findsIn(stored), findsIn(received[0])];
    const others = received.slice(1).map(findsIn);
    if ([before, ...others].every(({ length }) => length === first.length)) {
      return first.some((one, at) => one !== before[at] && others.every((own) => own[at] === one));
    }
    const [inStored, inOthers] = [new Set(before), others.map((own) => new Set(own))];
    const isNew = (one: string): boolean => !inStored.has(one) && inOthers.every((s) => s.has(one));
    return inStored.size > 0 && first.some(isNew);
  }

  /** Whether the stored text has a UUID, say, where no run has one. */
  hasLostKind({ stored, received }: Versions): boolean {
    return NOISE_KINDS.some((kind) => {
      const has = (value: Value): boolean => this.spans(kind, value).length > 0;
      return kind.isDistinct && has(stored) && !received.some(has);
    });
  }

  /** The kinds whose mask changes this value. */
  kindsIn(value: Value): Kinds {
    return NOISE_KINDS.filter((kind) => this.under([kind], value)?.shown !== value.shown);
  }

  /** The kinds that depend on the machine, and make some parts of two texts equal that weren't. */
  machineKindsIn(stored: Value, received: Value): Kinds {
    const cleaned = new Set([`${stored.shown}${received.shown}`]);
    return MACHINE_KINDS.filter((kind) => {
      if (cleans(kind)) {
        const [before, after] = [stored, received].map((one) => this.under([kind], one)?.shown);
        const isNew = !cleaned.has(`${before}${after}`);
        cleaned.add(`${before}${after}`);
        return isNew && (before === stored.shown) !== (after === received.shown);
      }
      const { pass } = this.builder([kind]);
      const [before, after] = [this.spans(kind, stored), this.spans(kind, received)];
      const isMadeEqual = (a: Span, at: number): boolean => {
        const b = after[at]!;
        const differ = stored.text.slice(a.start, a.end) !== received.text.slice(b.start, b.end);
        return differ && pass.preview(() => a.write(pass) === b.write(pass));
      };
      return before.length === after.length && before.some(isMadeEqual);
    });
  }

  spans(kind: NoiseKind, { text, place, isLeaf, type }: Value): Span[] {
    if (!isLeaf || type === 'number') return [];
    return this.builder([kind]).pass.findIn(text, place) ?? [];
  }

  private builder(kinds: Kinds): ValueBuilder {
    const key =
      kinds.length === 1 ? kinds[0]! : kinds.map((one) => NOISE_KINDS.indexOf(one)).join();
    let builder = this.builders.get(key);
    if (!builder) {
      const rules = [...this.rules].flatMap(([kind, own]) => (kinds.includes(kind) ? own : []));
      builder = new ValueBuilder(new RulePass(withMarkupInText(rules)), { sortsKeys: true });
      this.builders.set(key, builder);
    }
    return builder;
  }
}

/** Whether the mask rewrites a text before the others read it, as `stripAnsi` does. */
export const cleans = (kind: NoiseKind): boolean => rulesOf(kind.mask).some((rule) => rule.clean);

const LONG_TEXT = 300;
const MAX_MISSES = 8;

/** A long text is shown to a mask many times over, and mostly holds nothing for it. */
function rememberingMisses(rule: Rule): Rule {
  if (!rule.find || rule.readsMarkup) return rule;
  const misses: string[] = [];
  const find: Rule['find'] = (text, place, pass) => {
    if (misses.includes(text)) return undefined;
    const spans = rule.find!(text, place, pass);
    if (!spans && text.length > LONG_TEXT && misses.push(text) > MAX_MISSES) misses.shift();
    return spans;
  };
  return { ...rule, find };
}

const sharedMasks = lazy(() => new Masks());

/**
 * For `diff` and `review`: the fewest masks under which two lines print alike, as code.
 * `attribute` is the name of the attribute whose values they are.
 */
export function masksThatRemove(before: string, after: string, attribute?: string): string[] {
  function valueOf(text: string): Value {
    // In a printed element, each attribute has a line of its own.
    const whole = /^\s*[\w:.-]+="/.test(text) ? `<p ${text}>` : text;
    if (attribute === undefined) return plainValueAt(rootPlace(whole));
    const element = rootPlace(elementOf('dom', 'div', [[attribute, text]], []));
    return plainValueAt(attributePlace(element, attribute, text));
  }
  const [masks, stored, received] = [sharedMasks(), valueOf(before), valueOf(after)];
  const kinds = masks.explain(stored, received, NOISE_KINDS) ?? [];
  const isChange = (kind: NoiseKind): boolean =>
    kind.isOfMachine === true && masks.hasSteadyChange(kind, { stored, received: [received] });
  return kinds.some(isChange) ? [] : kinds.map((kind) => codeOf(kind.mask));
}
