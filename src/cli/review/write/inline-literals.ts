import { frame, isFramed } from '../../../core/print/framing';
import type { InlineLocation } from '../../sources/protocol';
import { parseSource, literalText, type Syntax } from '../../sources/stored/syntax';
import type { Pending } from '../pending';
import { callFinder } from './find-call';
import { applySplices, templateLiteral, type Refuse, type Splice } from './splices';

/** How a runner writes inline snapshots. */
export interface InlineStyle {
  indentsInline: boolean;
  /** It drops the white space around a text. */
  trims: boolean;
}

/** What stands before the lines of a text, and before its closing backtick. */
type Margins = readonly [body: string, closing: string];

const FIRST_MARGIN = /^([^\S\n]*)\S/m;

/**
 * A source file with these inline snapshots replaced or added. All else keeps its bytes. `reported`
 * has the positions of all that ran in this file, those that match too.
 */
export function withInlineLiterals(
  source: string,
  snapshots: readonly Pending[],
  reported: readonly InlineLocation[],
  style: InlineStyle,
  refuse: Refuse,
): string {
  const callAt = callFinder(parseSource(source, snapshots[0]!.location.file));
  // If a transformer has shifted the lines, a position may hit the call of the next snapshot. So
  // one position that misses is reason to trust none in the file.
  const missed = reported.find((location) => !callAt(location));
  const splices = new Map<Syntax, Splice>();
  for (const snapshot of snapshots) {
    const location = snapshot.location as InlineLocation;
    const call = callAt(location);
    const splice =
      call && !missed && !splices.has(call)
        ? spliceFor(source, call, snapshot, style)
        : whyNotFound(missed ?? location);
    if (typeof splice === 'string') refuse(snapshot, splice);
    else splices.set(call!, splice);
  }
  return applySplices(source, [...splices.values()]);
}

function whyNotFound({ matcher, line }: InlineLocation): string {
  const call = matcher ? `${matcher}()` : 'An inline snapshot';
  return `${call} isn't where the runner says, in line ${line}. Turn on your transformer's source maps, and escape any U+2028 or U+2029 in the file.`;
}

/** Gives the reason where it can't be written. */
function spliceFor(
  source: string,
  call: Syntax,
  { stored, text: received }: Pending,
  { indentsInline, trims }: InlineStyle,
): Splice | string {
  const old = stored === undefined ? undefined : literalOf(call, stored);
  if ((stored !== undefined && !old) || call.arguments!.some(isSpread)) {
    return "Its text isn't a plain literal in the call. Edit it by hand.";
  }
  if (!old && !call.arguments!.some(isUndefined) && call.arguments!.some(isText)) {
    return 'Its call already has a text that the runner took for no snapshot. Edit it by hand.';
  }
  const text = trims ? frame(received.trim()) : received;
  const margins =
    (old && marginsOf(literalText(old)!, stored!)) ??
    (indentsInline ? marginsAt(source, call.callee!.end) : ['', '']);
  const indented = indent(text, margins);
  if (indented === undefined) {
    return 'All its lines are indented, which an inline snapshot loses. Use toMatchSnapshot().';
  }
  const literal = templateLiteral(indented);
  return old ? { start: old.start, end: old.end, text: literal } : asNewArgument(call, literal);
}

const isSpread = ({ type }: Syntax): boolean => type === 'SpreadElement';
const isText = ({ type }: Syntax): boolean =>
  type === 'StringLiteral' || type === 'TemplateLiteral';
const isUndefined = ({ type, name }: Syntax): boolean =>
  type === 'Identifier' && name === 'undefined';

/** The argument that holds the stored text. Another may be a hint, or a matcher's own. */
function literalOf(call: Syntax, stored: string): Syntax | undefined {
  const bare = (text?: string): string | undefined => text?.replace(/^\s+/gm, '').trim();
  const literals = call.arguments!.filter(
    (argument) => bare(literalText(argument)) === bare(stored),
  );
  return literals.find(({ type }) => type === 'TemplateLiteral') ?? literals[0];
}

/** `m(undefined, 'hint')` gets it in place of `undefined`, and any other call at its end. */
function asNewArgument({ arguments: given = [], end, extra }: Syntax, literal: string): Splice {
  const gap = given.find(isUndefined);
  if (gap) return { start: gap.start, end: gap.end, text: literal };
  const last = given.at(-1);
  if (last && !last.extra?.parenthesized) {
    return { start: last.end, end: last.end, text: `, ${literal}` };
  }
  const comma = last && extra?.trailingComma === undefined ? ', ' : '';
  return { start: end - 1, end: end - 1, text: comma + literal };
}

/** Those of the literal that is there, if it has several lines. */
function marginsOf(literal: string, stored: string): Margins | undefined {
  const closing = /^[^\S\n]*\n[^]*\n([^\S\n]*)$/.exec(literal)?.[1];
  if (closing === undefined || FIRST_MARGIN.exec(stored)?.[1] !== '') return undefined;
  return [FIRST_MARGIN.exec(literal)![1]!, closing];
}

function marginsAt(source: string, offset: number): Margins {
  const margin = /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', offset - 1) + 1, offset))![0];
  return [margin + (margin.includes('\t') ? '\t' : '  '), margin];
}

/** The runners take the first line's indentation off all lines, if all have it. */
function indent(text: string, [body, closing]: Margins): string | undefined {
  if (!isFramed(text)) return text;
  const lines = text.split('\n').slice(1, -1);
  const own = FIRST_MARGIN.exec(text)?.[1];
  if (own && lines.every((line) => line === '' || line.startsWith(own))) return undefined;
  if (own !== '' || body === '') return text;
  return ['', ...lines.map((line) => line && body + line), closing].join('\n');
}
