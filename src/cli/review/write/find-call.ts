import type { InlineLocation } from '../../sources/protocol';
import { childrenOf, type Syntax } from '../../sources/stored/syntax';

type Position = Syntax['loc']['start'];

const compare = (a: Position, b: Position): number => a.line - b.line || a.column - b.column;

/** Gives a function that finds the matcher's call at the position that a runner reports. */
export function callFinder(program: Syntax): (location: InlineLocation) => Syntax | undefined {
  const calls = methodCallsByLine(program);
  return ({ line, column, matcher, isInChain }) => {
    const position = { line, column: column - 1 };
    const isMatcher = (callee: Syntax): boolean => {
      const { property, computed } = callee as Syntax & { computed: boolean };
      // In `expect(a)[name]()`, only the stack tells the name.
      if (computed && property!.type !== 'StringLiteral')
        return matcher !== undefined && !isInChain;
      const name = String(property!.name ?? property!.value);
      return matcher === undefined ? name.endsWith('InlineSnapshot') : name === matcher;
    };
    // A source map points at the method's name, or at the dot or the bracket beside it.
    const isAtPosition = ({ object, loc }: Syntax): boolean =>
      compare(position, loc.end) <= 0 && (isInChain || compare(position, object!.loc.end) >= 0);
    return (calls.get(line) ?? [])
      .filter(({ callee }) => isAtPosition(callee!) && isMatcher(callee!))
      .sort((a, b) => a.callee!.end - b.callee!.end)[0];
  };
}

/** A call is listed under each line from the start of its chain to its method's name. */
function methodCallsByLine(program: Syntax): Map<number, Syntax[]> {
  const calls = new Map<number, Syntax[]>();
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
