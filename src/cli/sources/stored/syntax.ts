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
  quasi?: Syntax;
  quasis?: { value: { cooked: string; raw: string } }[];
  expressions?: Syntax[];
  operator?: string;
  left?: Syntax;
  right?: Syntax;
  kind?: string;
  declarations?: Syntax[];
  id?: Syntax;
  init?: Syntax;
  key?: Syntax;
  properties?: Syntax[];
  params?: Syntax[];
}

/** Files whose code stands in `<script>` blocks. */
const COMPONENT_FILE = /\.(vue|svelte)$/;
const SCRIPT = /(?<=^[ \t\ufeff]*<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>)[^]*?(?=<\/script\s*>)/gm;

/** A component with spaces for all but its scripts, so that offsets and lines stay true. */
function scriptsOf(source: string): string {
  let code = '';
  for (const { 0: script, index } of source.matchAll(SCRIPT)) {
    code += source.slice(code.length, index).replace(/[^\r\n]/g, ' ') + script;
  }
  return code;
}

export function parseSource(source: string, fileName: string): Syntax {
  if (COMPONENT_FILE.test(fileName)) {
    const language = /<script\b[^>]*\slang=["']?(tsx?)\b/.exec(source)?.[1] ?? 'js';
    return parseSource(scriptsOf(source), `script.${language}`);
  }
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
export function literalText({ type, value, quasis }: Syntax): string | undefined {
  if (type === 'StringLiteral') return value as string;
  return quasis?.length === 1 ? (quasis[0]!.value.cooked ?? undefined) : undefined;
}

export function childrenOf(node: Syntax): Syntax[] {
  const values = Object.values(node).flat() as (Syntax | null | undefined)[];
  return values.filter((value): value is Syntax => typeof value?.type === 'string');
}

/** `toMatchSnapshot` for `expect(a).toMatchSnapshot()`, and `join` for `join(a)`. */
export function calledName({ callee }: Syntax): string {
  const name = callee?.property?.name ?? callee?.property?.value ?? callee?.name;
  return typeof name === 'string' ? name : '';
}
