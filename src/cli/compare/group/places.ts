// Where in one snapshot an edit was made, and where it could have been made but wasn't.
import { distinct, firstIndex, groupBy } from '../../../core/lists';
import { withoutCounters } from '../../../shapes/ids/use-id';
import { keyOf, type Edit } from '../edits/edit';
import { Paths } from '../edits/paths';
import { isBracket, sourceOf, type Node } from '../parse/parse';

/** Ways to tell that the places of two snapshots are the same. Each ends in a count among its equals. */
export interface EditPlace {
  /** The last names of its path, and what tells it from its siblings: `<tr <td admin 1`. */
  name: string;
  /** With what tells the thing around it, too: `<tr <td ada admin 1`. */
  row: string;
  /** With its position among its siblings instead: `<tr <td 0,2 1`. */
  position: string;
  /** The names alone: `<tr <td 1`. */
  route: string;
}

export interface EditPlaces {
  made: Map<Edit, EditPlace>;
  /** By the key of each edit. */
  skipped: Map<string, EditPlace[]>;
}

const ROUTE_LENGTH = 3;
/** These keep the search linear. Past them, places are only counted as made. */
const [MAX_EDITS_SEARCHED, MAX_SKIPPED] = [200, 50];

/** `root` is the tree of the earlier text. */
export function findPlaces(root: Node, edits: readonly Edit[]): EditPlaces {
  const places: EditPlaces = { made: new Map(), skipped: new Map() };
  const located = edits.filter(
    ({ kind, where }) => kind !== 'move' && kind !== 'space' && where !== 'quotes',
  );
  if (located.length === 0) return places;
  const hosts = new Map(located.map((edit) => [edit, hostOf(root, edit)]));
  const nodes = new Map(Array.from(hosts.values(), ({ label }): [string, Node[]] => [label, []]));
  collect(root, nodes);
  const paths = new Paths();
  const known = new Map<Node, EditPlace>();
  for (const [key, same] of groupBy(located, keyOf)) {
    const counts = new Map<string, number>();
    const numbered = (name: string): string =>
      `${name} ${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)}`;
    const placeOf = (node: Node, nth = 0): EditPlace => {
      const { name, row, position, route } =
        known.get(node) ?? known.set(node, namesOf(node, paths)).get(node)!;
      return {
        name: numbered(`${name} ${nth}`),
        row: numbered(`${row}\n${nth}`),
        position: numbered(`${position}\t${nth}`),
        route: numbered(route),
      };
    };
    const others: [Node, number][] = [];
    for (const [host, own] of groupBy(same, (edit) => hosts.get(edit)!)) {
      const offsets = likeOffsets(own[0]!, host);
      const starts = own.map(({ before }) => before.start);
      for (const edit of own)
        places.made.set(edit, placeOf(host, Math.max(0, offsets.indexOf(edit.before.start))));
      offsets.forEach((offset, nth) => starts.includes(offset) || others.push([host, nth]));
    }
    if (places.skipped.size >= MAX_EDITS_SEARCHED) continue;

    const host = hosts.get(same[0]!)!;
    const edited = new Set(same.map((edit) => hosts.get(edit)));
    const couldApply = testFor(same[0]!, host);
    for (const node of nodes.get(host.label)!) {
      if (node.kind === host.kind && !edited.has(node) && couldApply(node)) others.push([node, 0]);
    }
    places.skipped.set(
      key,
      others.slice(0, MAX_SKIPPED).map(([node, nth]) => placeOf(node, nth)),
    );
  }
  return places;
}

/** Adds each node to the list for its label, if there is one. */
function collect(node: Node, byLabel: Map<string, Node[]>): void {
  byLabel.get(node.label)?.push(node);
  for (const attribute of node.attributes) collect(attribute, byLabel);
  for (const child of node.children) collect(child, byLabel);
}

/** A place without its counts. */
function namesOf(node: Node, paths: Paths): EditPlace {
  const path = paths.to(node);
  const names = path.slice(-ROUTE_LENGTH).map(({ name }) => name);
  const route = withoutCounters(names.join(' '));
  const labelled = path.filter(({ label }) => label !== undefined);
  const own = labelled.findLast(({ index }) => index !== undefined) ?? labelled.at(-1);
  const outer = labelled.findLast((step) => step.index !== undefined && step !== own);
  const isPlainLine = node.kind === 'text' && node.size === 1 && !node.label;
  const name = `${route}\n${own?.label ?? ''}\n${isPlainLine ? sourceOf(node).slice(0, 200) : ''}`;
  const indexes = path.slice(-ROUTE_LENGTH).map(({ index }) => index ?? 0);
  return {
    name,
    row: `${name}\n${outer?.label ?? ''}`,
    position: `${route} ${indexes.join()}`,
    route,
  };
}

/** Where a line has the edit's words after the same few characters, as one line of JSON may. */
function likeOffsets({ kind, from, before }: Edit, { text, start, headEnd }: Node): number[] {
  if (kind !== 'words' || !from || before.end > headEnd) return [];
  const line = text.slice(start, headEnd);
  const lead = text.slice(Math.max(start, before.start - 6), before.start);
  const offsets: number[] = [];
  for (
    let at = line.indexOf(lead + from);
    at >= 0 && offsets.length < MAX_SKIPPED;
    at = line.indexOf(lead + from, at + 1)
  ) {
    offsets.push(start + at + lead.length);
  }
  return offsets;
}

/** The line or attribute that an edit changes, the node that it removes, or the one that it adds to. */
function hostOf(root: Node, { kind, from, before: { start } }: Edit): Node {
  const isWhole = kind !== 'words' && kind !== 'class';
  for (let node = root; ;) {
    const parts = start < node.headEnd ? node.attributes : node.children;
    const part =
      parts[firstIndex(parts, ({ tailEnd }) => tailEnd > start - (isWhole || from ? 0 : 1))];
    if (!part || part.start > start) return node;
    if (isWhole && part.start === start) return from ? part : node;
    // An element's first class stands behind the attribute before it.
    if (kind === 'class' && part.kind === 'attribute' && part.tailEnd === start) return node;
    node = part;
  }
}

/** Tells whether an edit could be made in another node of its host's kind and name. */
function testFor({ kind, where, from }: Edit, host: Node): (node: Node) => boolean {
  if (from && (kind === 'words' || kind === 'class')) {
    return ({ text, start, headEnd }) => hasWord(text.slice(start, headEnd), from);
  }
  if (from || kind === 'words' || host.kind === 'attribute')
    return ({ hash }) => hash === host.hash;
  // What is added to one `<button` of a `<footer`, or to one object, could go to any like it that lacks it.
  const keysOf = (node: Node): string =>
    node.kind === 'element' ? '' : distinct(node.children.map(({ label }) => label)).join();
  const keys = keysOf(host);
  return (node) =>
    node.parent?.label === host.parent?.label &&
    isBracket(node) === isBracket(host) &&
    keysOf(node) === keys &&
    !(where && node.attributes.some(({ label }) => label === where));
}

function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/[\w-]/.test((text[at - 1] ?? '') + (text[at + word.length] ?? ''))) return true;
  }
  return false;
}
