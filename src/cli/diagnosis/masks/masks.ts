import { RulePass } from '../../../core/rules/rule-pass';
import type { Rule, Span } from '../../../core/rules/rule';
import { mapThree, type Three } from '../../sources/snapshot';
import { rulesOf } from '../calls';
import { Viewer, type Node } from '../value-tree';
import { withMarkupInText } from './markup-in-text';
import { COLOURS, NOISE_KINDS, STEADY_KINDS, type NoiseKind } from './noise-kinds';

type Kinds = readonly NoiseKind[];

const IN_PLACE = NOISE_KINDS.filter((kind) => !kind.reorders);

export const textOf = ({ text }: Node, { start, end }: Span): string => text.slice(start, end);

// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;]*m/g;

/** A machine decides whether there are colours, but the code decides which. */
function isRecoloured(nodes: Three<Node>): boolean {
  const [stored, first, second] = mapThree(nodes, ({ text }) => text.match(COLOUR)?.join(''));
  return stored !== undefined && first !== undefined && first === second && first !== stored;
}

const LONG_TEXT = 300;
const MOST_KEPT = 8;

/** A long text is shown to a mask many times over, and mostly holds nothing for it. */
function withMemory(rule: Rule): Rule {
  if (!rule.find || rule.readsMarkup) return rule;
  const barren: string[] = [];
  const find: Rule['find'] = (text, place, pass) => {
    if (barren.includes(text)) return undefined;
    const spans = rule.find!(text, place, pass);
    if (!spans && text.length > LONG_TEXT && barren.push(text) > MOST_KEPT) barren.shift();
    return spans;
  };
  return { ...rule, find };
}

/** Asks the masks in the list of noise kinds what they make of a value. */
export class Masks {
  private readonly rules = new Map(
    NOISE_KINDS.map((kind): [NoiseKind, Rule[]] => [kind, rulesOf(kind.mask).map(withMemory)]),
  );
  private readonly viewers = new Map<number, Viewer>();
  private readonly blurred = new WeakMap<Node, Node | undefined>();

  /** A node with every kind of noise masked. Nothing if a mask drops it. */
  blur(node: Node): Node | undefined {
    if (!this.blurred.has(node)) this.blurred.set(node, this.viewer(IN_PLACE).preview(node));
    return this.blurred.get(node);
  }

  under(kinds: Kinds, node: Node): Node | undefined {
    return kinds.length === 0 ? node : this.viewer(kinds).preview(node);
  }

  /** The fewest of `candidates` that, with `given`, make two nodes equal. */
  explain(a: Node, b: Node | undefined, candidates: Kinds, given: Kinds = []): Kinds | undefined {
    const equalUnder = (kinds: Kinds): boolean => {
      const viewer = this.viewer([...given, ...kinds]);
      return viewer.preview(a)?.shown === (b && viewer.preview(b)?.shown);
    };
    if (given.length === 0 ? a.shown === b?.shown : equalUnder([])) return [];
    if (a.type === 'number' && b && !this.isReplaced(a)) return undefined;
    const all = candidates.filter((kind) => !given.includes(kind));
    let needed = all.filter((kind) => !kind.reorders);
    if (!equalUnder(needed)) {
      const lines = (node: Node): unknown => this.blur(node)?.text.split('\n').sort().join();
      const mayBeReordered =
        needed.length < all.length && b?.type === 'string' && lines(a) === lines(b);
      if (!mayBeReordered || !equalUnder((needed = all))) return undefined;
    }
    const single = needed.find((kind) => equalUnder([kind]));
    if (single) return [single];
    for (const kind of needed.toReversed()) {
      const others: NoiseKind[] = needed.filter((other) => other !== kind);
      if (equalUnder(others)) needed = others;
    }
    return needed;
  }

  /** Whether a text holds something of this kind that both runs agree on, in place of another. */
  hasSteadyChange(kind: NoiseKind, nodes: Three<Node>): boolean {
    if (kind.isOfWindows && process.platform !== 'win32') {
      return this.spans(kind, nodes[1]).length > this.spans(kind, nodes[0]).length;
    }
    if (kind.mayBeSteady) return kind === COLOURS && isRecoloured(nodes);
    const [stored, first, second] = mapThree(nodes, (node) =>
      this.spans(kind, node).map((span) => textOf(node, span)),
    );
    if (stored.length === first.length && first.length === second.length) {
      return first.some((found, at) => found === second[at] && found !== stored[at]);
    }
    const [before, again] = [new Set(stored), new Set(second)];
    return before.size > 0 && first.some((found) => again.has(found) && !before.has(found));
  }

  /** The kinds whose mask changes this node. */
  kindsIn(node: Node): Kinds {
    return NOISE_KINDS.filter((kind) => this.under([kind], node)?.shown !== node.shown);
  }

  /** Whether the stored text has a UUID, say, where neither run has one. */
  hasLostKind(nodes: Three<Node>): boolean {
    return NOISE_KINDS.some((kind) => {
      const has = (node: Node): boolean => this.spans(kind, node).length > 0;
      return kind.isDistinct && has(nodes[0]) && !has(nodes[1]) && !has(nodes[2]);
    });
  }

  /** The kinds that may be steady, and make some parts of two texts equal that weren't. */
  steadyKindsIn(stored: Node, received: Node): Kinds {
    const cleaned = new Set([`${stored.shown}${received.shown}`]);
    return STEADY_KINDS.filter((kind) => {
      if (this.cleans(kind)) {
        const [before, now] = [stored, received].map((node) => this.under([kind], node)?.shown);
        const isNew = !cleaned.has(`${before}${now}`);
        cleaned.add(`${before}${now}`);
        return isNew && (before === stored.shown) !== (now === received.shown);
      }
      const { pass } = this.viewer([kind]);
      const [before, now] = [this.spans(kind, stored), this.spans(kind, received)];
      const isMadeEqual = (span: Span, at: number): boolean =>
        textOf(stored, span) !== textOf(received, now[at]!) &&
        pass.preview(() => span.write(pass) === now[at]!.write(pass));
      return before.length === now.length && before.some(isMadeEqual);
    });
  }

  spans(kind: NoiseKind, { text, place, isLeaf, type }: Node): Span[] {
    if (!isLeaf || type === 'number') return [];
    return this.viewer([kind]).pass.findIn(text, place) ?? [];
  }

  /** Whether the mask rewrites a text before the others read it. */
  cleans(kind: NoiseKind): boolean {
    return rulesOf(kind.mask).some((rule) => rule.clean);
  }

  private isReplaced(node: Node): boolean {
    return this.blur(node)?.shown !== node.shown;
  }

  private viewer(kinds: Kinds): Viewer {
    let key = 0;
    for (const kind of kinds) key |= 1 << NOISE_KINDS.indexOf(kind);
    let viewer = this.viewers.get(key);
    if (!viewer) {
      const rules = NOISE_KINDS.flatMap((kind) =>
        kinds.includes(kind) ? this.rules.get(kind)! : [],
      );
      viewer = new Viewer(new RulePass(withMarkupInText(rules)), { sortsKeys: true });
      this.viewers.set(key, viewer);
    }
    return viewer;
  }
}
