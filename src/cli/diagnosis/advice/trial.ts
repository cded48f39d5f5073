// Tries serializers on the values of a snapshot, with their real rules.
import type { Rule } from '../../../core/rules/rule';
import { RulePass } from '../../../core/rules/rule-pass';
import { codeOf, rulesOf, type Call } from '../calls';
import type { Study } from '../examiner';
import { withMarkupInText } from '../masks/markup-in-text';
import { Viewer, type Node } from '../value-tree';
import { merge } from './merge';
import type { Remedies, Remedy } from './remedy';

export class Trials {
  private readonly known = new Map<string, { rules: readonly Rule[]; keys: RulePass }>();

  constructor(private readonly remedies: Remedies) {}

  /**
   * The stored value and those of the runs, as the serializers would show them. The stored one is
   * from an earlier process, so each mask is used in its wide form.
   */
  shown(remedies: readonly Remedy[], study: Study): Node[] {
    const wide = remedies.map((one) =>
      one.traits.kind ? this.remedies.mask(one.traits.kind) : one,
    );
    return this.show(wide, study, study.values);
  }

  /** Whether the snapshot passes under the serializers, given its noise alone. */
  passes(remedies: readonly Remedy[], study: Study, shown = this.shown(remedies, study)): boolean {
    const isNarrow = remedies.some(({ call, traits }) => traits.kind && call !== traits.kind.mask);
    return (
      areEqual(shown) && (!isNarrow || areEqual(this.show(remedies, study, study.values.slice(1))))
    );
  }

  private show(
    remedies: readonly Remedy[],
    { snapshot, isRead }: Study,
    values: unknown[],
  ): Node[] {
    const calls: Call[] = merge(new Set(remedies)).map(({ call }) => call);
    const key = `${isRead} ${calls.map(codeOf).join()}`;
    if (!this.known.has(key)) {
      const real = calls.flatMap(rulesOf);
      const rules = isRead ? real : withMarkupInText(real);
      this.known.set(key, { rules, keys: new RulePass(rules) });
    }
    const { rules, keys } = this.known.get(key)!;
    const options = { sortsKeys: snapshot.format === 'printed', keys };
    // Each value has a pass of its own, so that its numbers start at 1.
    return values.map((value) => new Viewer(new RulePass(rules), options).root(value));
  }
}

const areEqual = (nodes: readonly Node[]): boolean =>
  nodes.every(({ shown }) => shown === nodes[0]!.shown);
