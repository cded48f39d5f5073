import type { InlineHome } from '../../sources/protocol';
import { childrenOf, type Syntax } from '../../sources/stored/syntax';

type Position = Syntax['loc']['start'];

/** By each line from the start of a call's chain to its method's name. */
type Calls = Map<number, Syntax[]>;

const order = (a: Position, b: Position): number => a.line - b.line || a.column - b.column;

export function methodCallsIn(program: Syntax): Calls {
  const calls: Calls = new Map();
  const todo = [program];
  for (let node; (node = todo.pop());) {
    const { callee } = node;
    if (node.arguments && callee?.object) {
      for (let { line } = callee.loc.start; line <= callee.loc.end.line; line++) {
        if (!calls.get(line)?.push(node)) calls.set(line, [node]);
      }
    }
    for (const child of childrenOf(node)) todo.push(child);
  }
  return calls;
}

export function callAt(calls: Calls, { line, column, matchers }: InlineHome): Syntax | undefined {
  const position = { line, column: column - 1 };
  const ahead = (calls.get(line) ?? [])
    .filter(({ callee }) => order(position, callee!.loc.end) <= 0)
    .sort((a, b) => a.callee!.end - b.callee!.end);
  return ahead.find(({ callee }) =>
    matchers
      ? matchers.includes(callee!.property!.name!)
      : // A source map points at the method's name, or at the dot or the bracket beside it.
        order(position, callee!.object!.loc.end) >= 0,
  );
}
