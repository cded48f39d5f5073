// Lists the real changes as `diff` and `review` do: each once, however many snapshots hold it.
import type { Change as Grouped, Pair } from '../../compare/group/change';
import { groupChanges } from '../../compare/group/group-changes';
import type { Finding } from '../../diagnosis/diagnose';
import type { Change } from '../../diagnosis/differences';
import { printedName } from '../../read/stand-ins';
import { STYLES } from '../../read/style-rules';
import { changeLines } from '../change-lines';
import type { Styles } from '../terminal';
import { shortPath } from '../short-path';
import { noteOnRuns, titleOf } from './report';

type Real = Pair & { finding: Finding };

export function groupedLines(
  findings: readonly Finding[],
  styles: Styles,
  width?: number,
): string[] {
  const title = (pair: unknown): string => titleOf((pair as Real).finding.snapshot);
  return groupChanges(findings.map(pairOf)).flatMap((change) => {
    const notes = [
      isOfStyles(change) && 'styles changed',
      noteOnRuns(change.snapshots[0]!.finding),
    ];
    const lines = changeLines(change, { styles, width, title });
    return [...lines, ...notes.flatMap((note) => (note ? [`    ${styles.dim(note)}`] : []))];
  });
}

/** A snapshot with noise is stood for by the values that have changed, so that no noise is listed. */
function pairOf(finding: Finding): Real {
  const { snapshot, changes, removed, left } = finding;
  const named = { file: shortPath(snapshot.file), name: snapshot.name, finding };
  const [before, after] = ([0, 1] as const).map((side) =>
    changes.map((change) => excerpt(change, side)).join('\n'),
  ) as [string, string];
  const isWhole = removed.length + left.length === 0 || before === after;
  return {
    ...named,
    ...(isWhole ? { before: snapshot.expected, after: snapshot.actual } : { before, after }),
  };
}

/** One side of a change, laid out as in a snapshot. */
function excerpt({ place, from, to, texts }: Change, side: 0 | 1): string {
  const { attribute, link, key, parent } = place;
  const value = texts ? `"${texts[side]}"` : [from, to][side];
  const around = (open: string, line: string, close: string): string =>
    value === undefined ? `${open}\n${close}` : `${open}\n  ${line}\n${close}`;
  const tag = parent && printedName(parent.source as object);
  if (attribute === STYLES && texts) return texts[side];
  if (attribute !== undefined) return around(`<${tag}`, `${attribute}=${value}`, '/>');
  if (link === 'child') return around(`<${tag}>`, texts?.[side] ?? value!, `</${tag}>`);
  if (link === 'key') return around('{', `${JSON.stringify(String(key))}: ${value},`, '}');
  const list = parent?.link === 'key' ? `${JSON.stringify(String(parent.key))}: ` : '';
  return link === 'item' ? around(`${list}[`, `${value},`, ']') : (value ?? '');
}

function isOfStyles({ edits, snapshots }: Grouped<Real>): boolean {
  const texts = snapshots[0]!.finding.changes.flatMap((one) =>
    one.isOfStyles ? [one.from, one.to] : [],
  );
  return edits
    .flatMap(({ members, ...edit }) => members ?? [edit])
    .some(({ from, to }) =>
      texts.some((text) => text?.includes((to || from).trim().split('\n')[0]!)),
    );
}
