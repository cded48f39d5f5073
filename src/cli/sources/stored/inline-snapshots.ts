import { unframe } from '../../../core/print/framing';
import { childrenOf, parsed, textOf, type Syntax } from './syntax';
import { lineAt, UnreadableFile } from './unreadable-file';

export interface InlineSnapshot {
  /** The titles of its suites and test. */
  test: string;
  /** Those, and its number within the test. */
  name: string;
  text: string;
  /** Of its literal in the source, with the quotes. */
  start: number;
  end: number;
}

const TEST_FUNCTION = /^([fx]?(describe|it|test)|suite|context|specify)$/;

/** The inline snapshots of a JavaScript or TypeScript file, in order. Nothing in it is executed. */
export function readInlineSnapshots(source: string, fileName: string): InlineSnapshot[] {
  const found: Omit<InlineSnapshot, 'name'>[] = [];
  const pending = [{ node: parsed(source, fileName), test: '' }];
  for (let next; (next = pending.pop());) {
    const { node } = next;
    let { test } = next;
    const [first] = node.arguments ?? [];
    if (first && TEST_FUNCTION.test(rootOf(node.callee)) && node.arguments!.length > 1) {
      test = `${test} ${textOf(first) ?? source.slice(first.start, first.end)}`.trimStart();
    }
    const literal = snapshotArgument(node);
    if (literal) {
      const { start, end } = literal;
      const text = textOf(literal);
      if (text === undefined) {
        throw new UnreadableFile(`the snapshot in line ${lineAt(source, start)} has code in it`);
      }
      found.push({ test, text: unframe(unindented(text)), start, end });
    }
    for (const child of childrenOf(node)) pending.push({ node: child, test });
  }
  const counts = new Map<string, number>();
  return found
    .sort((a, b) => a.start - b.start)
    .map((snapshot) => {
      const count = (counts.get(snapshot.test) ?? 0) + 1;
      counts.set(snapshot.test, count);
      return { ...snapshot, name: `${snapshot.test || 'snapshot'} ${count}` };
    });
}

/** `test` for `test.only.each(rows)`. */
function rootOf(callee: Syntax | undefined): string {
  let node = callee;
  while (node && node.type !== 'Identifier') node = node.object ?? node.callee ?? node.tag;
  return node?.name ?? '';
}

/** The runners' matchers, ours, and by convention people's own end in `InlineSnapshot`. */
function snapshotArgument({ callee, arguments: given }: Syntax): Syntax | undefined {
  const matcher = callee?.property?.name ?? callee?.property?.value;
  if (typeof matcher !== 'string' || !matcher.endsWith('InlineSnapshot')) return undefined;
  // A string beside the snapshot is Vitest's hint, or an argument of someone's own matcher.
  return (
    given?.findLast(({ type }) => type === 'TemplateLiteral') ??
    given?.find(({ type }) => type === 'StringLiteral')
  );
}

/** Takes away the indentation that the runner gave a snapshot to fit the source. */
function unindented(text: string): string {
  const lines = text.split('\n');
  const body = lines.slice(1, -1);
  if (body.length === 0 || (lines[0]! + lines.at(-1)!).trim() !== '') return text;
  const margin = /^[ \t]*/.exec(body.find((line) => line.trim()) ?? '')![0];
  if (!body.every((line) => line.startsWith(margin) || line.trim() === '')) return text;
  return ['', ...body.map((line) => line.slice(margin.length)), ''].join('\n');
}
