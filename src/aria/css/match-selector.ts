import { closest, parentOrHost, tokens, type Item, type Scope } from '../page/item';
import { formulaHolds, type Position } from './positions';
import { STATE_CHECKS } from './pseudo-classes';
import type { Step, Test } from './selectors';

type Pseudo = Extract<Test, { type: 'pseudo' }>;

/** `give-up` says that no element further up can match either, which ends the backtracking. */
type Outcome = 'match' | 'miss' | 'give-up';

/** How many siblings were tried, and what the last of them gave. */
interface Search {
  seen: number;
  outcome: Outcome;
}

/** Matches the selectors of one scope against its items and its host. */
export class SelectorMatcher {
  private readonly hasResults = new Map<Test, Map<Item, boolean>>();
  private readonly searches = new Map<Step, Map<readonly Item[], Search>>();
  private readonly places = new Map<Test, Map<Item, [fromStart: number, fromEnd: number]>>();

  constructor(private readonly scope: Scope) {}

  matches(item: Item, steps: Step[]): boolean {
    return this.matchUpTo(item, steps, steps.length - 1) === 'match';
  }

  private matchUpTo(item: Item, steps: Step[], at: number): Outcome {
    if (!this.passesStep(item, steps[at]!)) return 'miss';
    if (at === 0) return 'match';
    const { combinator } = steps[at]!;
    if (combinator === 'sibling') return this.matchEarlierSibling(item, steps, at - 1);
    if (combinator === 'adjacent') {
      const previous = item.siblings[item.position - 1];
      return previous ? this.matchUpTo(previous, steps, at - 1) : 'miss';
    }
    for (let above = this.parentOf(item); above; above = this.parentOf(above)) {
      const outcome = this.matchUpTo(above, steps, at - 1);
      if (outcome !== 'miss' || combinator === 'child') return outcome;
    }
    return 'give-up';
  }

  // Each list of siblings is searched once for a step, or `a ~ b ~ c` would take cubic time.
  private matchEarlierSibling({ siblings, position }: Item, steps: Step[], at: number): Outcome {
    const searches = this.searches.get(steps[at]!) ?? new Map<readonly Item[], Search>();
    this.searches.set(steps[at]!, searches);
    const search = searches.get(siblings) ?? { seen: 0, outcome: 'miss' };
    searches.set(siblings, search);
    while (search.outcome === 'miss' && search.seen < position) {
      search.outcome = this.matchUpTo(siblings[search.seen++]!, steps, at);
    }
    return search.seen <= position ? search.outcome : 'miss';
  }

  private parentOf(item: Item): Item | undefined {
    return item === this.scope.host ? undefined : parentOrHost(item);
  }

  private passesStep(item: Item, { tests }: Step): boolean {
    if (item === this.scope.host) {
      return tests.length > 0 && tests.every((test) => this.passesAsHost(item, test));
    }
    for (const test of tests) if (!this.passes(item, test)) return false;
    return true;
  }

  // From inside its shadow root a host has no features: only `:host` reaches it.
  private passesAsHost(host: Item, test: Test): boolean {
    if (test.type !== 'pseudo') return false;
    if (test.name === 'is' || test.name === 'where') return this.matchesAny(host, test.selectors);
    const fits = (item: Item): boolean =>
      new SelectorMatcher(item.scope).matchesAny(item, test.selectors);
    if (test.name === 'host-context') return closest(host, fits) !== undefined;
    return test.name === 'host' && (test.selectors.length === 0 || fits(host));
  }

  private matchesAny(item: Item, selectors: Step[][]): boolean {
    return selectors.some((steps) => this.matches(item, steps));
  }

  private passes(item: Item, test: Test): boolean {
    if (test.type === 'tag') return (item.isSvg ? item.tag.toLowerCase() : item.tag) === test.name;
    if (test.type === 'attribute') {
      const value = item.attributes.get(test.name);
      if (value === undefined) return false;
      return valueFits(test.ignoreCase ? value.toLowerCase() : value, test.action, test.value);
    }
    if (test.name === 'is' || test.name === 'where') return this.matchesAny(item, test.selectors);
    if (test.name === 'not') return !this.matchesAny(item, test.selectors);
    if (test.name === 'has') return this.has(item, test);
    if (test.position) return this.isInPlace(item, test, test.position);
    return STATE_CHECKS.get(test.name)?.(item, test.argument) ?? false;
  }

  private has(item: Item, test: Pseudo): boolean {
    const known = this.hasResults.get(test) ?? new Map<Item, boolean>();
    this.hasResults.set(test, known);
    if (!known.has(item)) {
      const found = test.selectors.some((steps) => this.leadsTo(item, steps, 0));
      known.set(item, found);
    }
    return known.get(item)!;
  }

  /** Follows a relative selector forwards. */
  private leadsTo(from: Item, steps: Step[], at: number): boolean {
    const step = steps[at];
    if (!step) return true;
    const { items } = from.scope;
    const fits = (item: Item): boolean =>
      this.passesStep(item, step) && this.leadsTo(item, steps, at + 1);
    if (step.combinator === 'adjacent' || step.combinator === 'sibling') {
      const end = step.combinator === 'adjacent' ? from.position + 2 : undefined;
      return from.siblings.slice(from.position + 1, end).some(fits);
    }
    let index = from.index + 1;
    while (index < from.end && !fits(items[index]!)) {
      index = step.combinator === 'child' ? items[index]!.end : index + 1;
    }
    return index < from.end;
  }

  private isInPlace(item: Item, test: Pseudo, position: Position): boolean {
    const isFiltered = test.selectors.length > 0;
    if (isFiltered && !this.matchesAny(item, test.selectors)) return false;
    const [fromStart, fromEnd] =
      isFiltered || position.isOfType
        ? this.placeInGroup(item, test)
        : [item.position + 1, item.siblings.length - item.position];
    return formulaHolds(position.fromStart, fromStart) && formulaHolds(position.fromEnd, fromEnd);
  }

  private placeInGroup(item: Item, test: Pseudo): [number, number] {
    const places = this.places.get(test) ?? new Map<Item, [number, number]>();
    this.places.set(test, places);
    if (!places.has(item)) {
      const group = item.siblings.filter((other) =>
        test.selectors.length > 0 ? this.matchesAny(other, test.selectors) : other.tag === item.tag,
      );
      group.forEach((member, index) => places.set(member, [index + 1, group.length - index]));
    }
    return places.get(item)!;
  }
}

function valueFits(value: string, action: string, wanted: string): boolean {
  switch (action) {
    case 'exists':
      return true;
    case 'id':
    case 'equals':
      return value === wanted;
    case 'element':
      return value === wanted || (value.includes(wanted) && tokens(value).includes(wanted));
    case 'hyphen':
      return value === wanted || value.startsWith(`${wanted}-`);
    case 'start':
      return wanted !== '' && value.startsWith(wanted);
    case 'end':
      return wanted !== '' && value.endsWith(wanted);
    default:
      return action === 'any' && wanted !== '' && value.includes(wanted);
  }
}
