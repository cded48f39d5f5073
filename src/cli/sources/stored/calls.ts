// The calls in a test file, and what their arguments are without running it.
import { calledName, childrenOf, parseSource, literalText, type Syntax } from './syntax';

/** What the names of a block stand for. A parameter or a `let` has no known value. */
export interface Scope {
  values: Map<string, Syntax | undefined>;
  outer?: Scope;
}

export interface Call {
  node: Syntax;
  /** The titles of the suites and the test around it. */
  test: string;
  scope: Scope;
}

const TEST_FUNCTION = /^([fx]?(describe|it|test)|suite|context|specify)$/;
/** Constants that refer to each other could make a text of any size, or go round for ever. */
const MAX_LOOKUPS = 200;

/** The calls of functions and methods with such a name, in the order in which their names stand. */
export function findCalls(source: string, fileName: string, name: RegExp): Call[] {
  const calls: Call[] = [];
  const pending: Call[] = [
    { node: parseSource(source, fileName), test: '', scope: { values: new Map() } },
  ];
  for (let next; (next = pending.pop());) {
    const { node } = next;
    const [title, body] = node.arguments ?? [];
    const isTest = title && body && TEST_FUNCTION.test(rootOf(node.callee));
    const test = isTest
      ? `${next.test} ${literalText(title) ?? source.slice(title.start, title.end)}`.trimStart()
      : next.test;
    if (node.arguments && name.test(calledName(node))) calls.push(next);
    const children = childrenOf(node);
    const scope = scopeOf(node, children, next.scope);
    for (const child of children) pending.push({ node: child, test, scope });
  }
  return calls.sort((a, b) => a.node.callee!.end - b.node.callee!.end);
}

/** `test` for `test.only.each(rows)`. */
function rootOf(callee: Syntax | undefined): string {
  let node = callee;
  while (node && node.type !== 'Identifier') node = node.object ?? node.callee ?? node.tag;
  return node?.name ?? '';
}

function scopeOf(node: Syntax, children: Syntax[], outer: Scope): Scope {
  const declarations = children.filter((child) => child.declarations);
  if (!node.params && declarations.length === 0) return outer;
  const values: Scope['values'] = new Map();
  for (const name of node.params?.flatMap(namesIn) ?? []) values.set(name, undefined);
  for (const { kind, declarations: variables = [] } of declarations) {
    for (const { id, init } of variables) {
      for (const name of namesIn(id!))
        values.set(name, kind === 'const' && id!.name ? init : undefined);
    }
  }
  return { values, outer };
}

/** `a` and `b` for the pattern `{ a, b }`. */
const namesIn = (pattern: Syntax): string[] =>
  pattern.name === undefined ? childrenOf(pattern).flatMap(namesIn) : [pattern.name];

/** Looks through `as string`, `!` and the name of a constant. */
export function resolve(node: Syntax, scope: Scope): [Syntax, Scope] {
  for (let steps = 0; steps < MAX_LOOKUPS; steps++) {
    let owner: Scope | undefined = scope;
    while (owner && !owner.values.has(node.name!)) owner = owner.outer;
    const value = /^TS|TypeCast/.test(node.type) ? node.expression : owner?.values.get(node.name!);
    if (!value) break;
    [node, scope] = [value, owner ?? scope];
  }
  return [node, scope];
}

/** Gives the text of a part that only running could tell. `read` reads the parts of that part. */
export type Unknown = (node: Syntax, read: (part: Syntax) => string) => string;

/** The text of `'a' + b`, `` `a${b}`.trim() ``, ``String.raw`a` `` or ``dedent`a` ``. */
export function evaluate(expression: Syntax, start: Scope, unknown: Unknown): string {
  let lookups = 0;
  function textIn(given: Syntax, outer: Scope): string {
    const [node, scope] = resolve(given, outer);
    if (node !== given && ++lookups > MAX_LOOKUPS) return unknown(given, () => '');
    const read = (part: Syntax): string => textIn(part, scope);
    if (node.type === 'StringLiteral') return node.value as string;
    if (node.type === 'BinaryExpression' && node.operator === '+') {
      return read(node.left!) + read(node.right!);
    }
    if (node.callee?.object && calledName(node) === 'trim') return read(node.callee.object).trim();

    const tag = node.tag && (node.tag.property ?? node.tag).name;
    const dedents = /^(dedent|outdent|stripIndent)$/.test(tag ?? '');
    const { quasis, expressions = [] } = tag === 'raw' || dedents ? node.quasi! : node;
    if (!quasis) return unknown(node, read);
    const text = quasis
      .map(({ value }, at) => {
        const inserted = expressions[at];
        return (
          (tag === 'raw' ? value.raw : (value.cooked ?? value.raw)) +
          (inserted ? read(inserted) : '')
        );
      })
      .join('');
    return dedents ? unindent(text) : text;
  }
  return textIn(expression, start);
}

/** Takes away the indentation that a text of several lines was given to fit the source. */
export function unindent(text: string): string {
  const lines = text.split('\n');
  const body = lines.slice(1, -1);
  if (body.length === 0 || (lines[0]! + lines.at(-1)!).trim() !== '') return text;
  const margin = /^[ \t]*/.exec(body.find((line) => line.trim()) ?? '')![0];
  if (!body.every((line) => line.startsWith(margin) || line.trim() === '')) return text;
  return ['', ...body.map((line) => line.slice(margin.length)), ''].join('\n');
}
