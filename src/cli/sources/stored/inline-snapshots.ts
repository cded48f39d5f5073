import { parse, type ParserPlugin } from '@babel/parser';
import { unframed } from './snap-file';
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

/** What we read of Babel's nodes. */
interface Syntax {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  callee?: Syntax;
  tag?: Syntax;
  object?: Syntax;
  property?: Syntax;
  expression?: Syntax;
  arguments?: Syntax[];
  quasis?: { value: { cooked: string } }[];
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
      found.push({ test, text: unframed(unindented(text)), start, end });
    }
    for (const child of Object.values(node).flat() as (Syntax | null | undefined)[]) {
      if (typeof child?.type === 'string') pending.push({ node: child, test });
    }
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

function parsed(source: string, fileName: string): Syntax {
  const language: ParserPlugin[] = /\.[cm]?ts$/.test(fileName)
    ? ['typescript']
    : ['jsx', fileName.endsWith('.tsx') ? 'typescript' : 'flow'];
  try {
    return parse(source, {
      sourceType: 'unambiguous',
      // A name that is declared twice, say, doesn't keep us from finding the snapshots.
      errorRecovery: true,
      attachComment: false,
      allowAwaitOutsideFunction: true,
      plugins: [...language, 'decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
    }).program as Syntax;
  } catch (error) {
    throw new UnreadableFile(`it doesn't parse: ${(error as Error).message}`);
  }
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

function textOf({ type, value, quasis }: Syntax): string | undefined {
  if (type === 'StringLiteral') return value as string;
  return quasis?.length === 1 ? (quasis[0]!.value.cooked ?? undefined) : undefined;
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
