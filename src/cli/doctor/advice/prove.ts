// Writes candidates as the calls that the user will paste, and runs exactly those on a snapshot.
import { isObject } from '../../../core/inspect/kinds';
import { groupBy } from '../../../core/lists';
import type { Rule } from '../../../core/rules/rule';
import { RulePass } from '../../../core/rules/rule-pass';
import type { ClassifiedSnapshot } from '../classify/classify-snapshot';
import { codeOf, rulesOf, type Call } from '../masks/calls';
import { withMarkupInText } from '../masks/markup-in-text';
import { ValueBuilder, type Value } from '../value';
import type { Candidate, Candidates } from './candidate';

/** Up to this many plain `replaceProperty` lines read better than one list. */
const MAX_LINES = 6;
const ORDER = ['mask', 'pattern', 'replace', 'sort'];

type Options = Record<string, unknown>;

/** In the order in which they are suggested. Those that differ only in a key or pattern are one call. */
export function asCalls(candidates: Iterable<Candidate>): { call: Call; parts: Candidate[] }[] {
  const rank = ({ traits }: Candidate): number => ORDER.indexOf(traits.effect);
  const groups = groupBy(
    [...candidates].sort((a, b) => rank(a) - rank(b)),
    groupOf,
  );
  return [...groups.values()].flatMap((parts) => {
    const { call } = parts[0]!;
    const isPlain = !isObject(call.args[0]);
    if (parts.length <= (isPlain ? MAX_LINES : 1))
      return parts.map((one) => ({ call: one.call, parts: [one] }));
    const given = parts.map((one) => one.call.args[0] as Options);
    const option = call.name === 'maskGeneratedIds' ? 'patterns' : 'property';
    const joined = isPlain
      ? given
      : { ...given[0], [option]: given.flatMap((one) => one[option] ?? []) };
    return { call: { ...call, args: [joined] }, parts };
  });
}

function groupOf({ call, code }: Candidate): string {
  const [first] = call.args;
  if (call.name === 'maskGeneratedIds') return call.name;
  if (call.name !== 'replaceProperty') return code;
  if (typeof first === 'string') return call.name;
  const options = first as Options;
  return 'property' in options ? codeOf({ ...call, args: [{ ...options, property: 0 }] }) : code;
}

const areEqual = (values: readonly Value[]): boolean =>
  values.every(({ shown }) => shown === values[0]!.shown);

/** Nothing is called noise until the real rules have been seen to make its versions equal. */
export class Prover {
  private readonly known = new Map<string, { rules: readonly Rule[]; keys: RulePass }>();
  private readonly proved = new Map<object, string>();

  constructor(private readonly candidates: Candidates) {}

  /**
   * The stored value and those of the runs, as the serializers would show them. The stored one is
   * from an earlier process, so each mask is used in its wide form: `recent: false`.
   */
  masked(some: readonly Candidate[], classified: ClassifiedSnapshot): Value[] {
    const wide = some.map((one) => (one.traits.kind ? this.candidates.mask(one.traits.kind) : one));
    return this.run(wide, classified, classified.values);
  }

  /** Whether `masked` gives equal values. The search for broken links mostly has asked already. */
  makesEqual(some: readonly Candidate[], classified: ClassifiedSnapshot): boolean {
    const key = some
      .map(({ code }) => code)
      .sort()
      .join();
    if (this.proved.get(classified.snapshot) === key) return true;
    const isProved = areEqual(this.masked(some, classified));
    if (isProved) this.proved.set(classified.snapshot, key);
    return isProved;
  }

  /** Whether all versions of the snapshot print alike under the serializers. */
  passes(some: readonly Candidate[], classified: ClassifiedSnapshot): boolean {
    const isNarrow = some.some(({ call, traits }) => traits.kind && call !== traits.kind.mask);
    if (!this.makesEqual(some, classified)) return false;
    return !isNarrow || areEqual(this.run(some, classified, classified.values.slice(1)));
  }

  private run(
    some: readonly Candidate[],
    { snapshot, isRead }: ClassifiedSnapshot,
    values: unknown[],
  ): Value[] {
    const key = `${isRead} ${some.map(({ code }) => code).join()}`;
    if (!this.known.has(key)) {
      const real = asCalls(new Set(some)).flatMap(({ call }) => rulesOf(call));
      const rules = isRead ? real : withMarkupInText(real);
      this.known.set(key, { rules, keys: new RulePass(rules) });
    }
    const { rules, keys } = this.known.get(key)!;
    const options = { sortsKeys: snapshot.format === 'printed', keys };
    // Each value has a pass of its own, so that its numbers start at 1.
    const masked = new Map(
      Array.from(new Set(values), (value) => [
        value,
        new ValueBuilder(new RulePass(rules), options).root(value),
      ]),
    );
    return values.map((value) => masked.get(value)!);
  }
}
