import type { Plugin } from 'pretty-format';
import { isOtherPlugin, partsAmong, rulesAmong, type Part } from '../rules/brand';
import type { Rule } from '../rules/rule';
import type { Serializers } from '../rules/rule-pass';
import { RuleSet } from '../rules/rule-set';

const testJson = (): object => ({
  $$typeof: Symbol.for('react.test.json'),
  type: 'a',
  props: {},
  children: null,
});

/** A value for each plugin that the runners bring. */
const stockSamples = (): object[] => [
  testJson(),
  { $$typeof: Symbol.for('react.element'), type: 'a', props: {} },
  { constructor: { name: 'Text' }, nodeType: 3, data: '' },
  { constructor: { name: 'NodeList' }, length: 0 },
  { '@@__IMMUTABLE_ITERABLE__@@': true },
  { _isMockFunction: true },
  { $$typeof: Symbol.for('jest.asymmetricMatcher') },
];

/** How many plugins at the end of the list are the runner's: each claims one sample, and no other does. */
function countStock(plugins: readonly Plugin[]): number {
  const unclaimed = stockSamples();
  let count = 0;
  try {
    for (let plugin = plugins.at(-1); plugin; plugin = plugins.at(-1 - ++count)) {
      const claimed = unclaimed.findIndex((sample) => plugin.test(sample));
      if (claimed === -1 || plugin.test({})) break;
      unclaimed.splice(claimed, 1);
    }
  } catch {
    // The runners' plugins take any value.
  }
  return count;
}

/** The serializers of a config, ours and others', in the order in which the runner asks them. */
export class LineUp implements Serializers {
  readonly rules: RuleSet;
  /** Everyone else's serializers, the runner's own last. */
  readonly others: readonly Plugin[];
  /** Those that may claim a string or a number, which none of the runner's does. */
  readonly foreign: readonly Plugin[];
  /** The runner's plugins that have been seen to lay out a stand-in. */
  readonly takeStandIns = new Set<Plugin>();

  constructor(
    private readonly parts: readonly Part[],
    private readonly plugins: readonly Plugin[],
    /** The serializer that was called isn't in the config: one that wraps it has called it. */
    readonly isWrapped: boolean,
  ) {
    this.rules = new RuleSet(rulesAmong(this.parts));
    this.others = this.parts.filter(isOtherPlugin);
    this.foreign = this.others.slice(0, this.others.length - countStock(this.others));
  }

  /** Those of a config, behind any of `own` that it lacks. */
  static of(own: readonly Part[], plugins: readonly Plugin[]): LineUp {
    const registered = partsAmong(plugins);
    const missing = own.filter((part) => !registered.includes(part));
    return new LineUp([...missing, ...registered], [...plugins], missing.length > 0);
  }

  changed(added: readonly Part[], keeps: (rule: Rule) => boolean): LineUp {
    const kept = this.parts.filter((part) => isOtherPlugin(part) || keeps(part));
    return new LineUp([...new Set([...added, ...kept])], this.plugins, this.isWrapped);
  }

  get hasRules(): boolean {
    return this.parts.length > this.others.length;
  }

  isOf(plugins: readonly Plugin[]): boolean {
    return (
      plugins.length === this.plugins.length &&
      plugins.every((plugin, at) => plugin === this.plugins[at])
    );
  }

  outranks(rule: Rule, value: unknown): boolean {
    for (const part of this.parts) {
      if (part === rule) break;
      if (isOtherPlugin(part) && part.test(value)) return true;
    }
    return false;
  }

  sharesMarkup(): boolean {
    const element = testJson();
    return this.others.filter((plugin) => plugin.test(element)).length > 1;
  }
}

const LAST_USED = new WeakMap<readonly Part[], LineUp>();

/** Sorting the rules anew would make the print of a small object take three times as long. */
export function lineUpOf(own: readonly Part[], plugins: readonly Plugin[]): LineUp {
  let lineUp = LAST_USED.get(own);
  if (!lineUp?.isOf(plugins)) LAST_USED.set(own, (lineUp = LineUp.of(own, plugins)));
  return lineUp;
}
