import { unframe } from '../../../core/print/framing';
import { evaluate, findCalls, resolve, unindent, type Call } from './calls';
import { calledName, type Syntax } from './syntax';

export interface InlineSnapshot {
  /** The titles of its suites and test, and its number within the test. */
  name: string;
  /** Nothing if only running the file could tell it. */
  text?: string;
  line: number;
}

/** The runners' matchers, ours, and by convention people's own end in `InlineSnapshot`. */
const MATCHER = /InlineSnapshot$/;
const RUNNERS_MATCHER = /^to(Match|ThrowErrorMatching)InlineSnapshot$/;
/** Property matchers, options, and the `undefined` that holds a place. */
const NO_TEXT = /^(Object|Array|\w*Function)Expression$|^(Numeric|Boolean|Null|RegExp)Literal$/;

/** The inline snapshots of a source file, in order. Nothing in it is executed. */
export function readInlineSnapshots(source: string, fileName: string): InlineSnapshot[] {
  const counts = new Map<string, number>();
  return findCalls(source, fileName, MATCHER)
    .filter(({ node }) => node.callee!.object)
    .flatMap((call) =>
      snapshotsOf(call).map(({ node, text }) => {
        const count = (counts.get(call.test) ?? 0) + 1;
        counts.set(call.test, count);
        const name = `${call.test || 'snapshot'} ${count}`;
        return { name, text: text && unframe(unindent(text)), line: node.loc.start.line };
      }),
    );
}

function snapshotsOf({ node: call, scope }: Call): { node: Syntax; text?: string }[] {
  const candidates = call.arguments!.flatMap((node) => {
    const [{ type, name }] = resolve(node, scope);
    if (NO_TEXT.test(type) || name === 'undefined') return [];
    let isKnown = true;
    const text = evaluate(node, scope, () => ((isKnown = false), ''));
    return [{ node, text: isKnown ? text : undefined, isTemplate: type === 'TemplateLiteral' }];
  });
  const firstTemplate = candidates.findIndex(({ isTemplate }) => isTemplate);
  // Someone's own matcher may take any arguments before the snapshot, and a hint after it.
  if (!RUNNERS_MATCHER.test(calledName(call))) {
    const rest = candidates.slice(Math.max(0, firstTemplate));
    const texts = rest.filter(({ text, isTemplate }) => isTemplate || text !== undefined);
    return texts.length > 0 ? texts : rest.slice(-1);
  }
  // The runners take `(snapshot, hint)` or `(properties, snapshot, hint)`.
  const at = firstTemplate === 1 && candidates[0]!.text === undefined ? 1 : 0;
  return candidates.slice(at, at + 1);
}
