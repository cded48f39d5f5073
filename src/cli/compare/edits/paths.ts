// Says where a node stands, in the words that a reader would use: `"users"`, then the item `ada`.
import { groupBy } from '../../../core/lists';
import { contentOf, isBracket, sourceOf, type Node } from '../parse/parse';
import type { PathStep } from './edit';

/** The keys and attributes that name a thing, the most telling first. An id may be generated. */
const NAMING_KEYS = /^"?(?:name|title|label|aria-label|alt|test-?id|data-test-?id|key|href)"?$/i;
const ID_KEYS = /^"?_?id"?$/;
const CLASS_KEYS = /^class(?:Name)?$/;
const MAX_LENGTH = 60;
const MAX_NODES_SEARCHED = 50;

/** Finds the paths in one pair of texts. Many edits share the start of theirs. */
export class Paths {
  private readonly known = new Map<Node, readonly PathStep[]>();
  private readonly positions = new Map<Node, Map<Node, number>>();

  /** The steps to a node. A plain line is no step of its own. */
  to(node: Node | undefined): readonly PathStep[] {
    if (!node?.parent) return [];
    let path = this.known.get(node);
    if (!path) {
      const step = this.stepFor(node, node.parent);
      this.known.set(node, (path = step ? [...this.around(node), step] : this.around(node)));
    }
    return path;
  }

  /** The steps to what holds a node: its parent, and the lines that it is indented under. */
  around({ parent, heading }: Node): readonly PathStep[] {
    const headings: PathStep[] = [];
    for (let line = heading; line && headings.length < MAX_NODES_SEARCHED; line = line.heading) {
      headings.unshift({
        name: sourceOf(line)
          .slice(0, MAX_LENGTH)
          .replace(/:?\s*$/, ''),
      });
    }
    return headings.length > 0 ? [...this.to(parent), ...headings] : this.to(parent);
  }

  private stepFor(node: Node, parent: Node): PathStep | undefined {
    const name = nameOf(node);
    if (!name) return undefined;
    if (node.kind !== 'element' && name !== '[]') return { name };
    if (!this.positions.has(parent)) this.positions.set(parent, positionsOfNamesakes(parent));
    const index = this.positions.get(parent)!.get(node);
    return { name, index, label: labelOf(node) };
  }
}

function nameOf(node: Node): string {
  const { kind, label, text, start, headEnd, parent } = node;
  if (kind === 'element') return `<${label}`;
  if (label) return label;
  if (parent && isBracket(parent) && text[parent.tailStart] === ']' && !parent.inner) return '[]';
  // `.btn {` and `class A {` name what they hold. A lone bracket and a string's quote don't.
  const head = isBracket(node) && !node.inner ? text.slice(start, headEnd - 1).trim() : '';
  if (/^(?:Object|Array)$/.test(head)) return '';
  // A key of JSON in an escaped string: `\"users\": [`
  return head.slice(0, MAX_LENGTH).replace(/^\\"(.*)\\":$/, '"$1"');
}

function positionsOfNamesakes(parent: Node): Map<Node, number> {
  const positions = new Map<Node, number>();
  for (const same of groupBy(parent.children, nameOf).values()) {
    if (same.length > 1) same.forEach((node, at) => positions.set(node, at));
  }
  return positions;
}

/** `ada` for `{ "name": "ada" }`, and `Pay` for `<button>Pay</button>`. */
function labelOf(node: Node): string | undefined {
  const parts = node.kind === 'element' ? node.attributes : node.children;
  const valueOf = (part?: Node): string | undefined =>
    part && (part.inner ? contentOf(part) : part.text.slice(part.valueStart, part.tailEnd));
  const keyed = (keys: RegExp): string | undefined =>
    valueOf(parts.find(({ label, size }) => size === 1 && keys.test(label)));
  // A value that names nothing by itself keeps its key: `login: ada`, `id: 1`.
  const telling = (): string | undefined => {
    const id = parts.find(({ label, size }) => size === 1 && ID_KEYS.test(label));
    if (id?.inner) return valueOf(id);
    const part = parts.find(({ inner, label }) => inner && label) ?? id;
    return part && `${part.label.replaceAll('"', '')}: ${valueOf(part)}`;
  };
  const label =
    node.kind === 'element'
      ? firstText(node) ||
        keyed(NAMING_KEYS) ||
        keyed(ID_KEYS) ||
        keyed(CLASS_KEYS)?.replace(/^\s*(\S+)[^]*/, '.$1')
      : keyed(NAMING_KEYS) || telling();
  return label?.trim().split('\n', 1)[0]!.slice(0, MAX_LENGTH) || undefined;
}

function firstText(element: Node): string | undefined {
  const waiting = [element];
  for (let node, count = 0; (node = waiting.pop()) && count < MAX_NODES_SEARCHED; count++) {
    // An icon font's glyph says nothing.
    if (node.kind === 'text' && /[^\p{Co}\s]/u.test(sourceOf(node))) return sourceOf(node);
    if (node.label !== 'style') waiting.push(...node.children.slice(0, 9).reverse());
  }
  return undefined;
}
