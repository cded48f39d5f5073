import { parse, type ParserPlugin } from '@babel/parser';
import { UnreadableFile } from './unreadable-file';

/** What we read of Babel's nodes. */
export interface Syntax {
  type: string;
  start: number;
  end: number;
  loc: Record<'start' | 'end', { line: number; column: number }>;
  extra?: { parenthesized?: boolean; trailingComma?: number };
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

export function parsed(source: string, fileName: string): Syntax {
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

/** The value of a string, or of a template without code in it. */
export function textOf({ type, value, quasis }: Syntax): string | undefined {
  if (type === 'StringLiteral') return value as string;
  return quasis?.length === 1 ? (quasis[0]!.value.cooked ?? undefined) : undefined;
}

export function childrenOf(node: Syntax): Syntax[] {
  const values = Object.values(node).flat() as (Syntax | null | undefined)[];
  return values.filter((value): value is Syntax => typeof value?.type === 'string');
}
