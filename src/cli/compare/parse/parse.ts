import { piecesOf, type Piece } from './pieces';
import type { Attribute, Range } from './tag-reader';

/**
 * Part of a text: a head, children and a tail, with only white space between them. An outline is
 * a guess that any text allows. A poor one makes edits larger, and loses none.
 */
export interface Node extends Range {
  kind: 'element' | 'attribute' | 'text';
  /** The name of the element or attribute, or the key that starts the line. */
  label: string;
  /** The key that it stands under by its indentation alone, as in YAML. */
  under: string;
  headEnd: number;
  tailStart: number;
  /** Before the comma that parts it from the next entry. */
  tailEnd: number;
  /** The width of the white space before it, or -1 if it doesn't start a line. */
  indent: number;
  children: Node[];
  attributes: Node[];
  /** An attribute's value, or an element's `>`. */
  inner?: Range;
  /** Of all that it holds, except white space between the pieces. */
  hash: number;
  /** Of the labels alone. */
  shape: number;
  /** How many nodes it holds, with itself. */
  size: number;
  /** The whole text. */
  text: string;
}

/** Past this depth the outline is flat, which keeps the recursion over it shallow. */
const DEEPEST = 150;
const KEY =
  /^(?:- )?("[^"]{0,200}"|'[^']{0,200}'|[\p{L}_$@-][\p{L}\p{N}_$./-]{0,200})(?::(?=\s|$)| =>| = |=)/u;
const NONE: Node[] = [];

export function outlineOf(text: string, range: Range, depth = 0): Node[] {
  const pieces = piecesOf(text, range);
  let next = 0;

  function nodesUpTo(closer: Piece | undefined, depth: number, hasCommas: boolean): Node[] {
    const nodes: Node[] = [];
    for (let piece = pieces[next++]; piece !== closer; piece = pieces[next++]) {
      nodes.push(nodeAt(piece!, depth, hasCommas));
    }
    noteHeadings(nodes);
    return nodes;
  }

  function nodeAt(piece: Piece, depth: number, hasCommas: boolean): Node {
    const closer = depth < DEEPEST ? piece.closer : undefined;
    const tag = piece.tag?.isClosing ? undefined : piece.tag;
    const node = leaf(text, tag ? 'element' : 'text', piece, piece.indent);
    if (closer) {
      node.children = nodesUpTo(closer, depth + 1, !tag);
      node.tailStart = closer.start;
      node.tailEnd = node.end = closer.end;
    }
    if (tag) {
      const comma = pieces[next];
      if (hasCommas && text[node.end] === ',' && comma?.end === node.end + 1)
        node.end = pieces[next++]!.end;
      node.label = tag.name;
      node.inner = { start: tag.bracket, end: tag.end };
      node.attributes = tag.attributes.map((one) => attributeNode(text, one, depth));
      return summed(node, node.start + 1 + tag.name.length);
    }
    if (piece.string) {
      node.headEnd = piece.string.start;
      node.tailStart = piece.string.end;
      node.children = outlineOf(text, piece.string, depth + 1);
    }
    const head = text.slice(node.start, node.headEnd);
    node.label = KEY.exec(head)?.[1] ?? '';
    if (hasCommas && text[node.end - 1] === ',' && node.end - node.start > 1) node.tailEnd--;
    if (!closer && !piece.string) {
      const isEmpty = /^(\{\}|\[\])$/.test(text.slice(node.tailEnd - 2, node.tailEnd));
      node.headEnd = node.tailStart = Math.max(node.start, node.tailEnd - (isEmpty ? 1 : 0));
    }
    return summed(node, node.headEnd);
  }

  return nodesUpTo(undefined, depth, false);
}

function noteHeadings(siblings: Node[]): void {
  // YAML lets the items of a list stand directly below their key.
  const depthOf = ({ text, start, indent }: Node): number => indent + (text[start] === '-' ? 1 : 0);
  const headings: Node[] = [];
  for (const node of siblings) {
    if (node.indent < 0) continue;
    while (headings.length > 0 && depthOf(headings.at(-1)!) >= depthOf(node)) headings.pop();
    node.under = headings.at(-1)?.label ?? '';
    if (node.label && node.text[node.end - 1] === ':') headings.push(node);
  }
}

function attributeNode(text: string, attribute: Attribute, depth: number): Node {
  const { name, value, hasBraces } = attribute;
  const node = leaf(text, 'attribute', attribute, -1);
  node.label = name;
  node.inner = value;
  if (hasBraces && text[value.start] === '\n' && depth < DEEPEST) {
    node.children = outlineOf(text, value, depth + 1);
    node.headEnd = value.start;
    node.tailStart = value.end;
  }
  return summed(node, node.headEnd);
}

function leaf(text: string, kind: Node['kind'], { start, end }: Range, indent: number): Node {
  return {
    kind,
    label: '',
    under: '',
    start,
    headEnd: end,
    tailStart: end,
    tailEnd: end,
    end,
    indent,
    children: NONE,
    attributes: NONE,
    inner: undefined,
    hash: 0,
    shape: 0,
    size: 1,
    text,
  };
}

function summed(node: Node, ownEnd: number): Node {
  node.hash = hashOf(node.text, node.start, ownEnd);
  node.shape = hashOf(node.label, 0, node.label.length);
  if (node.tailStart < node.tailEnd)
    node.shape = mix(node.shape, node.text.charCodeAt(node.tailStart));
  for (const { hash } of node.attributes) node.hash = mix(node.hash, hash);
  for (const { hash, shape, size } of node.children) {
    node.hash = mix(node.hash, hash);
    node.shape = mix(node.shape, shape);
    node.size += size;
  }
  // Unequal nodes may share a hash, but an element and a text never do.
  node.hash = (node.hash << 1) | (node.kind === 'element' ? 1 : 0);
  return node;
}

const mix = (hash: number, more: number): number =>
  Math.imul(((hash << 5) | (hash >>> 27)) ^ more, 0x9e3779b1);

export function hashOf(text: string, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}
