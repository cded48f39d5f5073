import type { Rule } from './rule';

const STAGES = ['filter', 'place', 'value', 'lines'];

/** Keys may be data, so there is no end to them. */
const MAX_KEYS = 10_000;

/** The rules to ask about a value, by what it is. */
interface Changers {
  readonly ofObjects: readonly Rule[];
  readonly ofOthers: readonly Rule[];
}

const changersAmong = (rules: readonly Rule[]): Changers => ({
  ofObjects: rules,
  ofOthers: rules.filter((rule) => !rule.objectsOnly),
});

/** Rules sorted by what they do. It holds nothing of a snapshot, so it serves for many. */
export class RuleSet {
  readonly changers: readonly Rule[];
  readonly keyless: Changers;
  readonly arrangers: readonly Rule[];
  readonly cleaners: readonly Rule[];
  readonly finders: readonly Rule[];
  readonly textFinders: readonly Rule[];
  readonly views: readonly Rule[];
  readonly unquoters: readonly Rule[];
  readonly extenders: readonly Rule[];
  readonly prefacers: readonly Rule[];
  readonly pathRules: readonly Rule[];
  readonly opensErrors: boolean;
  readonly opensShadowRoots: boolean;

  /** Without it, ten `replaceProperty` take a third longer. */
  private readonly byKey = new Map<unknown, Changers>();
  /** Keys in which no mask finds anything. Without it, a small object takes a sixth longer. */
  private readonly plainKeys = new Set<string>();
  private forMarkup: RuleSet | undefined;

  constructor(readonly all: readonly Rule[]) {
    const staged = STAGES.flatMap((stage) => all.filter((r) => (r.stage ?? 'value') === stage));
    const having = (hook: keyof Rule): Rule[] => staged.filter((rule) => rule[hook]);
    this.changers = having('change');
    this.keyless = changersAmong(this.changers.filter((rule) => !rule.keys));
    this.arrangers = having('children');
    this.cleaners = having('clean');
    this.finders = having('find');
    this.textFinders = this.finders.filter((rule) => !rule.readsMarkup);
    this.views = having('draw');
    this.unquoters = having('printsRaw');
    this.extenders = having('properties');
    this.prefacers = having('preface');
    this.pathRules = having('readsPaths');
    this.opensErrors = having('opensErrors').length > 0;
    this.opensShadowRoots = having('opensShadowRoots').length > 0;
  }

  /** The rules that may change a property with this key. */
  changersOf(key: unknown): Changers {
    if (this.changers.length === this.keyless.ofObjects.length) return this.keyless;
    if (typeof key !== 'string' && typeof key !== 'symbol') return this.keyless;
    let rules = this.byKey.get(key);
    if (!rules) {
      if (this.byKey.size >= MAX_KEYS) this.byKey.clear();
      rules = changersAmong(this.changers.filter((rule) => rule.keys?.(key) ?? true));
      this.byKey.set(key, rules);
    }
    return rules;
  }

  isPlainKey(key: string): boolean {
    return this.plainKeys.has(key);
  }

  /** Notes that no mask found anything in a key. One with a digit might become a recent date. */
  notePlainKey(key: string): void {
    if (this.plainKeys.size < MAX_KEYS && /^\D{0,60}$/.test(key)) this.plainKeys.add(key);
  }

  markupOnly(): RuleSet {
    return (this.forMarkup ??= new RuleSet(this.all.filter((rule) => rule.readsMarkup)));
  }
}
