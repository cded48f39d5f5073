// The one parser of snapshot text. It takes any text: printed values, markup, CSS, code or output.
// Its tree is a guess, and a poor guess makes edits larger but loses none.
import type { Hints } from './hints';
import { piecesOf, type Context, type Piece } from './pieces';
import type { Attribute, Range } from './tags';

/**
 * A head, children and a tail, with only white space between them.
 *
 * ```
 * "user": {        head, with the label `"user"`
 *   "id": 1,       a child that is all head
 * },               tail, and a comma
 * ```
 */
export interface Node extends Range {
  kind: 'element' | 'attribute' | 'comment' | 'text';
  /** The name of the element or attribute, or the key that starts the line. */
  label: string;
  /** Behind its key, if it has one. */
  valueStart: number;
  headEnd: number;
  tailStart: number;
  /** Before the comma that parts it from the next entry. */
  tailEnd: number;
  /** The width of the white space before it, or -1 if it doesn't start a line. */
  indent: number;
  /** The content of a string or an error, an attribute's value, or an element's `>`. */
  inner: Range | undefined;
  children: Node[];
  attributes: Node[];
  parent: Node | undefined;
  /** The sibling that it stands under by its indentation alone, as in YAML. */
  heading: Node | undefined;
  /** Of all that it holds, except white space between the pieces. */
  hash: number;
  /** A hash of the labels alone. */
  shape: number;
  /** How many nodes it holds, with itself. */
  size: number;
  /** The words of its head and of all of it, once the aligner has needed them. */
  headWords: Int32Array | undefined;
  words: Int32Array | undefined;
  /** The whole snapshot. */
  text: string;
}

/** Past this depth the tree is flat, which keeps the recursion over it shallow. */
const MAX_DEPTH = 150;
// `"total": `, `- name: `, `color:` or `retries = `
const LABEL =
  /^(?:- )?("[^"]{0,200}"|'[^']{0,200}'|[\p{L}_$@-][\p{L}\p{N}_$./-]{0,200})(?::(?=\s|$)| =>| = |=)/u;
const NONE: Node[] = [];

/** Parses versions of one snapshot. The quotes around a string are its root's head and tail. */
export function parseVersions(texts: readonly string[], hints: Hints = {}): Node[] {
  const areStrings = texts.every(
    (text) => text.length > 1 && text[0] === '"' && text.endsWith('"'),
  );
  const roots = new Map([...new Set(texts)].map((text) => [text, parse(text, hints, areStrings)]));
  return texts.map((text) => roots.get(text)!);
}

export function parse(text: string, hints: Hints = {}, isString = false): Node {
  const root = nodeFor(text, 'text', { start: 0, end: text.length }, -1);
  const content = isString ? { start: 1, end: text.length - 1 } : { start: 0, end: text.length };
  if (isString) root.inner = content;
  fill(root, content, { hints, isInString: isString }, 0);
  return withHashes(root, root.headEnd);
}

/** Gives a node the children in a range of its text. */
function fill(parent: Node, range: Range, context: Context, depth: number): void {
  const { text } = parent;
  const pieces = piecesOf(text, range, context);
  let next = 0;

  function nodesUpTo(closer: Piece | undefined, depth: number, hasCommas: boolean): Node[] {
    const nodes: Node[] = [];
    for (let piece = pieces[next++]; piece && piece !== closer; piece = pieces[next++]) {
      nodes.push(nodeAt(piece, depth, hasCommas));
    }
    noteHeadings(nodes);
    return nodes;
  }

  function nodeAt(piece: Piece, depth: number, hasCommas: boolean): Node {
    const tag = piece.tag?.type === 'closing' ? undefined : piece.tag;
    const kind = !tag ? 'text' : tag.name === '!--' ? 'comment' : 'element';
    const node = nodeFor(text, kind, piece, piece.indent);
    node.valueStart = piece.valueStart;
    if (piece.closer && depth < MAX_DEPTH) {
      node.children = nodesUpTo(piece.closer, depth + 1, !tag);
      node.tailStart = piece.closer.start;
      node.tailEnd = node.end = piece.closer.end;
    }
    if (!tag) return textNode(node, piece, depth, hasCommas);
    if (hasCommas && text[node.end] === ',' && pieces[next]?.end === node.end + 1) {
      node.end = pieces[next++]!.end;
    }
    if (kind === 'comment') return withHashes(node, node.headEnd);
    node.label = tag.name;
    node.inner = { start: tag.bracket, end: tag.end };
    node.attributes = tag.attributes.map((one) => attributeNode(text, one, context, depth));
    return withHashes(node, node.start + 1 + tag.name.length);
  }

  function textNode(node: Node, { string }: Piece, depth: number, hasCommas: boolean): Node {
    const following = pieces[next];
    if (node.start < node.valueStart && following?.tag && following.start === node.valueStart) {
      // `"icon": <svg />,`
      const element = nodeAt(pieces[next++]!, depth + 1, hasCommas);
      node.children = [element];
      node.end = element.end;
      node.tailStart = node.tailEnd = element.end = element.tailEnd;
    } else if (hasCommas && text[node.end - 1] === ',' && node.end - node.start > 1) node.tailEnd--;

    node.inner = string;
    if (string && depth < MAX_DEPTH && /\n|<[a-z!]/i.test(text.slice(string.start, string.end))) {
      fill(node, string, { hints: {}, isInString: true }, depth + 1);
    } else if (node.headEnd === node.end) {
      const isEmpty = !string && /^(\{\}|\[\])$/.test(text.slice(node.tailEnd - 2, node.tailEnd));
      node.headEnd = node.tailStart = Math.max(node.start, node.tailEnd - (isEmpty ? 1 : 0));
    }
    node.label = LABEL.exec(text.slice(node.start, node.headEnd))?.[1] ?? '';
    return withHashes(node, node.headEnd);
  }

  parent.headEnd = range.start;
  parent.tailStart = range.end;
  parent.children = nodesUpTo(undefined, depth, false);
}

function attributeNode(text: string, attribute: Attribute, context: Context, depth: number): Node {
  const { name, value } = attribute;
  const node = nodeFor(text, 'attribute', attribute, -1);
  node.label = name;
  node.inner = value;
  if (text.startsWith('{\n', value.start - 1) && depth < MAX_DEPTH) {
    fill(node, value, context, depth + 1);
  }
  return withHashes(node, node.headEnd);
}

function noteHeadings(siblings: Node[]): void {
  // YAML lets the items of a list stand directly below their key.
  const depthOf = ({ text, start, indent }: Node): number => indent + (text[start] === '-' ? 1 : 0);
  const headings: Node[] = [];
  for (const node of siblings) {
    if (node.indent < 0) continue;
    while (headings.length > 0 && depthOf(headings.at(-1)!) >= depthOf(node)) headings.pop();
    node.heading = headings.at(-1);
    if (node.kind === 'text' && node.size === 1 && node.end === node.tailEnd) headings.push(node);
  }
}

function nodeFor(text: string, kind: Node['kind'], { start, end }: Range, indent: number): Node {
  return {
    kind,
    label: '',
    start,
    valueStart: start,
    headEnd: end,
    tailStart: end,
    tailEnd: end,
    end,
    indent,
    inner: undefined,
    children: NONE,
    attributes: NONE,
    parent: undefined,
    heading: undefined,
    hash: 0,
    shape: 0,
    size: 1,
    headWords: undefined,
    words: undefined,
    text,
  };
}

/** Completes a node whose children are complete. Its own text ends at `ownEnd`. */
function withHashes(node: Node, ownEnd: number): Node {
  node.hash = hashOf(node.text, node.start, ownEnd);
  node.shape = hashOf(node.label, 0, node.label.length);
  if (isBracket(node)) node.shape = mix(node.shape, node.text.charCodeAt(node.tailStart));
  for (const attribute of node.attributes) {
    attribute.parent = node;
    node.hash = mix(node.hash, attribute.hash);
  }
  for (const child of node.children) {
    child.parent = node;
    node.hash = mix(node.hash, child.hash);
    node.shape = mix(node.shape, child.shape);
    node.size += child.size;
  }
  // Unequal nodes may share a hash, but an element and a text never do.
  node.hash = (node.hash << 1) | (node.kind === 'element' ? 1 : 0);
  return node;
}

const mix = (hash: number, more: number): number =>
  Math.imul(((hash << 5) | (hash >>> 27)) ^ more, 0x9e3779b1);

/** FNV-1a of a range of a text. */
export function hashOf(text: string, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

/** Whether a line goes on to a closing bracket or quote. */
export const isBracket = (node: Node): boolean =>
  node.kind === 'text' && node.tailStart < node.tailEnd;

/** A node's text, without the comma after it. */
export const sourceOf = ({ text, start, tailEnd }: Node): string => text.slice(start, tailEnd);

/** What a string or an attribute holds between its quotes. */
export const contentOf = ({ text, inner }: Node): string =>
  inner ? text.slice(inner.start, inner.end) : '';

/** The elements and comments in a node, in the order of the text. */
export function markupIn(node: Node, found: Node[] = []): Node[] {
  for (const child of node.children) {
    if (child.kind !== 'text') found.push(child);
    markupIn(child, found);
  }
  return found;
}
