// Turns the parser's tree back into the value that was printed. The parser takes any text, so this
// is where a text that the runner's printer can't have written is refused.
import { define } from '../../../core/walk/copy';
import type { Hints } from '../parse/hints';
import { isBracket, type Node } from '../parse/parse';
import { isSet } from '../parse/pieces';
import {
  commentOf,
  elementOf,
  errorOf,
  opaque,
  STYLES,
  Unreadable,
  withPrinted,
} from './stand-ins';
import type { PartRange } from './stand-ins';

// `{`, `Order {`, `Immutable.List [` or `[MockFunction save] {`
const OPENING = /^(?:(\[MockFunction[^\]\n]*\]|[\p{L}_$][\p{L}\p{N}_$.]*) )?([[{])$/u;
const ERROR = /^\[([\w$]+): ([^]*)\]$/;
const NUMBER = /^(?:-?(?:\d+(?:\.\d+)?(?:e[+-]\d+)?|Infinity)|NaN)$/;
const DATE = /^(?:\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const WORDS: Record<string, unknown> = { true: true, false: false, null: null, undefined };
// jest-styled-components, @emotion/jest and `styles: 'print'` put CSS rules before an element.
// They start with an at-rule or a selector with a class, as no printed value does.
const STYLE_RULES = /^(?:[.@&][^\n]*[{,]\n|[a-z#*:[][^\n.]*\.[^\n]* \{\n)[^]*\}\n\n *$/;

const fromHtml = (text: string): string => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>');

/** Throws `Unreadable` unless the whole text is one value. `isJson` is for a JSON file's text. */
export function valueOfTree(root: Node, hints: Hints, isJson = false): unknown {
  return new ValueReader(root.text, hints, isJson).value(root.children, 0, root.end);
}

export function unquoted(text: string, { escaped }: Hints): string {
  return escaped ? text.slice(1, -1).replace(/\\(["\\])/g, '$1') : text.slice(1, -1);
}

class ValueReader {
  constructor(
    private readonly text: string,
    private readonly hints: Hints,
    private readonly isJson: boolean,
  ) {}

  /** The value in a range of the text, whose nodes are given. */
  value(nodes: readonly Node[], start: number, end: number): unknown {
    const last = nodes.at(-1);
    const node = last?.kind === 'text' && !isBracket(last) ? (last.children[0] ?? last) : last;
    if (node && node.kind !== 'text' && this.hints.markup && node.tailEnd === end) {
      const lead = this.text.slice(start, node.start);
      if (lead === '' || STYLE_RULES.test(lead)) return this.markup(node, lead.trimEnd());
    }
    if (nodes.length === 1 && node && isBracket(node) && !node.inner && node.tailEnd === end) {
      const [, name = '', bracket] = OPENING.exec(this.text.slice(start, node.headEnd)) ?? [];
      if (bracket) return this.container(node, name, bracket === '[' || isSet(name));
    }
    // Only the parser can tell that lines belong to one string, unless they are all there is.
    const isWhole = nodes.length === 1 || !last?.parent || !isBracket(last.parent);
    return this.scalar(this.text.slice(start, end), isWhole);
  }

  private scalar(text: string, mayHaveLines = false): unknown {
    if (!mayHaveLines && text.includes('\n')) throw new Unreadable();
    if (text[0] === '"') {
      if (text.length < 2 || !text.endsWith('"')) throw new Unreadable();
      return this.isJson ? JSON.parse(text) : unquoted(text, this.hints);
    }
    if (Object.hasOwn(WORDS, text)) return WORDS[text];
    if (NUMBER.test(text) && (text === '-0' || String(Number(text)) === text)) return Number(text);
    const error = ERROR.exec(text);
    if (error) return errorOf(error[1]!, error[2]!);
    if (text.includes('\n')) throw new Unreadable();
    if (/^-?\d+n$/.test(text)) return BigInt(text.slice(0, -1));
    const time = this.hints.hasDate && DATE.test(text) ? Date.parse(text) : NaN;
    return Number.isNaN(time) ? opaque(text) : new Date(time);
  }

  private container(node: Node, name: string, isList: boolean): object {
    if (node.tailEnd !== node.tailStart + 1) throw new Unreadable();
    const values: unknown[] = [];
    const parts: PartRange[] = [];
    // An entry is the nodes up to a comma. Most are one node.
    let nodes: Node[] = [];
    for (const child of node.children) {
      const first = (nodes[0] ??= child);
      if (first !== child) nodes.push(child);
      const isLineEnd = this.text[child.end] === '\n';
      if (!this.isJson && (child.tailEnd === child.end || !isLineEnd)) continue;
      // A Map's key may be an object, which then stands before `=> `.
      const keyNodes = nodes.splice(
        0,
        Math.max(
          0,
          nodes.findIndex(({ start }) => this.text.startsWith('=> ', start)),
        ),
      );
      const { valueStart } = nodes[0]!;
      const key = isList ? values.length : this.key(first.start, valueStart, keyNodes);
      parts.push({ key, start: first.start, end: child.tailEnd });
      values.push(this.value(nodes, valueStart, child.tailEnd));
      nodes = [];
    }
    if (nodes.length > 0) throw new Unreadable();
    // A Set's members can print alike, which a real one would merge. So it is a list too.
    if (isList) return withPrinted(values, { name, parts });
    const entries = new Map(parts.map(({ key }, at) => [key, values[at]]));
    if (entries.size < parts.length) throw new Unreadable();
    if (name === 'Map') return withPrinted(entries, { name, parts });
    const record: Record<PropertyKey, unknown> = {};
    for (const [key, value] of entries) {
      if (key === '__proto__') define(record, key, value);
      else if (typeof key === 'string' || typeof key === 'symbol') record[key] = value;
      else throw new Unreadable();
    }
    return withPrinted(record, { name, parts });
  }

  private key(start: number, valueStart: number, nodes: readonly Node[]): unknown {
    if (start === valueStart) throw new Unreadable();
    const isOfMap = this.text.endsWith(' => ', valueStart);
    const end = valueStart - (isOfMap ? ' => ' : ': ').length;
    if (nodes.length > 0) return this.value(nodes, start, end);
    const text = this.text.slice(start, end);
    return isOfMap || text[0] === '"' ? this.scalar(text, true) : opaque(text);
  }

  private markup(node: Node, styles: string): object {
    const { text } = this;
    if (node.kind === 'comment') {
      return commentOf(
        fromHtml(text.slice(node.start + '<!--'.length, node.tailEnd - '-->'.length)),
      );
    }
    const props = node.attributes.map((one): [string, unknown] => [one.label, this.prop(one)]);
    const parts = node.attributes.map(({ label, start, end }): PartRange => ({
      key: label,
      start,
      end,
    }));
    if (styles) {
      props.push([STYLES, styles]);
      parts.unshift({
        key: STYLES,
        start: text.lastIndexOf(styles, node.start),
        end: node.start - 1,
      });
    }
    const isEmpty = text.startsWith('/>', node.headEnd - 2);
    const children = isEmpty ? [] : this.children(node, parts);
    const element = elementOf(this.hints.markup!, node.label, props, children);
    return withPrinted(element, { name: node.label, parts });
  }

  private prop({ text, start, label, inner, children, end }: Node): unknown {
    const opener = text[start + label.length + 1];
    // The printer gives each attribute a line of its own, and a value.
    if (text[end] !== '\n' || (opener !== '"' && opener !== '{')) throw new Unreadable();
    if (opener === '"') return this.scalar(text.slice(inner!.start - 1, end), true);
    const [first, last] = [children[0], children.at(-1)];
    if (first && last) return this.value(children, first.start, last.end);
    return this.scalar(text.slice(inner!.start, inner!.end));
  }

  /** Text has its `<` escaped, so all that lies between two tags is one text. */
  private children(parent: Node, parts: PartRange[]): unknown[] {
    const { text } = this;
    const lineStart = text.slice(text.lastIndexOf('\n', parent.tailStart), parent.tailStart);
    if (parent.tailStart === parent.tailEnd || lineStart.trim() !== '') throw new Unreadable();
    const inner = `${lineStart}  `;
    const children: unknown[] = [];
    const add = (child: unknown, start: number, end: number): void => {
      parts.push({ key: children.length, start, end });
      children.push(child);
    };
    let read = parent.headEnd;
    for (const node of [...outermostMarkup(parent), undefined]) {
      const end = node?.start ?? parent.tailStart;
      const gap = text.slice(read, end);
      const lead = gap.slice(inner.length);
      const styles = node && STYLE_RULES.test(lead) ? lead.trimEnd() : '';
      const lines = styles ? '' : gap.slice(0, gap.lastIndexOf('\n'));
      if (gap[0] !== '\n' || lines.includes('<')) throw new Unreadable();
      if (lines) add(fromHtml(lines.replaceAll(inner, '\n').slice(1)), read, end);
      if (node) add(this.markup(node, styles), styles ? read + inner.length : end, node.tailEnd);
      read = node?.tailEnd ?? end;
    }
    return children;
  }
}

/** The parser may have read brackets in a text, with elements between them. */
function outermostMarkup(parent: Node): Node[] {
  return parent.children.flatMap((node) => (node.kind === 'text' ? outermostMarkup(node) : node));
}
