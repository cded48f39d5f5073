import { isItem, tokens, type Item, type Scope } from '../page/item';
import { SelectorMatcher } from './match-selector';
import type { Selector, Step, Test } from './selectors';

type Index = Map<string, Item[]>;
type Range = [start: number, end: number];

const NONE: Item[] = [];

/**
 * Finds the elements that a selector reaches. It starts from the selector's rarest part, so a rule
 * that concerns few elements costs little, however large the page.
 */
export class SelectorIndex {
  private readonly matcher: SelectorMatcher;
  private readonly indexes = new Map<string, Index>();

  constructor(private readonly scope: Scope) {
    this.matcher = new SelectorMatcher(scope);
  }

  of({ steps, slotted, part }: Selector): Item[] {
    const found = this.candidates(steps).filter((item) => this.matcher.matches(item, steps));
    if (slotted) {
      const fits = (item: Item): boolean => new SelectorMatcher(item.scope).matches(item, slotted);
      return found.flatMap((slot) => slot.assigned?.filter(isItem).filter(fits) ?? []);
    }
    if (part === undefined) return found;
    const isPart = (item: Item): boolean =>
      tokens(part).every((name) => tokens(item.attributes.get('part')).includes(name));
    return found.flatMap((host) => host.shadow?.items.filter(isPart) ?? []);
  }

  private candidates(steps: Step[]): Item[] {
    const { items, host } = this.scope;
    const last = steps.length - 1;
    let fewest = this.candidatesFor(steps[last]!);
    if (host) return fewest === items ? [host, ...items] : fewest;
    for (let at = 0; at < last && fewest.length > 0; at++) {
      const anchors = this.candidatesFor(steps[at]!);
      if (anchors.length >= fewest.length) continue;
      const ranges = reachOf(anchors, steps[at + 1]!.combinator, items.length);
      if (ranges.reduce((sum, [start, end]) => sum + end - start, 0) >= fewest.length) continue;
      fewest = ranges.flatMap(([start, end]) => items.slice(start, end));
    }
    return fewest;
  }

  private candidatesFor({ tests }: Step): Item[] {
    let fewest = this.scope.items;
    for (const test of tests) {
      const items = this.candidatesPassing(test);
      if (items.length < fewest.length) fewest = items;
    }
    return fewest;
  }

  private candidatesPassing(test: Test): Item[] {
    if (test.type === 'tag') return this.lookUp('<', test.name, (item) => [item.tag.toLowerCase()]);
    if (test.type === 'pseudo') {
      if (test.name === 'root') return this.candidatesPassing({ type: 'tag', name: 'html' });
      if (this.scope.host || (test.name !== 'is' && test.name !== 'where')) return this.scope.items;
      const lists = test.selectors.map((steps) => this.candidates(steps));
      return lists.length === 1 ? lists[0]! : lists.flat();
    }
    const { name, action, value, ignoreCase } = test;
    const owners = this.lookUp('[', name, (item) => item.attributes.keys());
    if (ignoreCase || owners.length === 0) return owners;
    const valueIn = (item: Item): string => item.attributes.get(name)!;
    if (action === 'element') {
      return this.lookUp(`${name}~`, value, (item) => tokens(valueIn(item)), owners);
    }
    if (action === 'equals' || action === 'id') {
      return this.lookUp(`${name}=`, value, (item) => [valueIn(item)], owners);
    }
    return owners;
  }

  /** The items with a key, from an index that is built on first use, such as `class~` for classes. */
  private lookUp(
    indexName: string,
    key: string,
    keysOf: (item: Item) => Iterable<string>,
    items = this.scope.items,
  ): Item[] {
    let index = this.indexes.get(indexName);
    if (!index) {
      this.indexes.set(indexName, (index = new Map()));
      for (const item of items) {
        for (const own of keysOf(item)) {
          if (!index.has(own)) index.set(own, []);
          index.get(own)!.push(item);
        }
      }
    }
    return index.get(key) ?? NONE;
  }
}

/** Where the subject of a selector can lie, given the elements that an earlier step matches. */
function reachOf(anchors: Item[], combinator: string, total: number): Range[] {
  return anchors.map((anchor) =>
    combinator === 'descendant' || combinator === 'child'
      ? [anchor.index + 1, anchor.end]
      : [anchor.end, anchor.parent?.end ?? total],
  );
}
