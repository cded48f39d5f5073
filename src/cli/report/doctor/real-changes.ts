// Lists the real changes as `diff` and `review` do: each once, however many snapshots hold it.
import type { Edit } from '../../compare/edits/edit';
import { joinMovesAndRenames } from '../../compare/edits/moves';
import type { Pair } from '../../compare/group/change';
import { groupChanges } from '../../compare/group/group-changes';
import { addressOf, nameOf, type RealChange } from '../../doctor/classify/findings';
import type { Diagnosis } from '../../doctor/diagnose';
import { changeLines } from '../change-lines';
import { shortPath } from '../short-path';
import type { Styles } from '../terminal';
import { knownNoiseIn, noteOnRuns, STYLE_NOTES, titleOf } from './wording';

type Diagnosed = Pair & { diagnosis: Diagnosis; edits?: Edit[] };

export function groupedLines(
  diagnoses: readonly Diagnosis[],
  styles: Styles,
  width?: number,
): string[] {
  const title = (pair: unknown): string => titleOf((pair as Diagnosed).diagnosis.snapshot);
  return groupChanges(diagnoses.map(pairOf)).flatMap((change) => {
    const { diagnosis } = change.snapshots[0]!;
    const listed = change.edits.flatMap((edit) => edit.members ?? [edit]);
    const isListed = ({ from, to }: RealChange): boolean =>
      listed.some((edit) => `${from}${to}`.includes((edit.to || edit.from).trim().split('\n')[0]!));
    const ofStyles = diagnosis.changes.find((one) => one.styles && isListed(one))?.styles;
    const notes = [ofStyles && STYLE_NOTES[ofStyles], noteOnRuns(diagnosis)];
    const lines = changeLines(change, { styles, width, title });
    return [...lines, ...notes.flatMap((note) => (note ? `    ${styles.dim(note)}` : []))];
  });
}

/** Without noise, a snapshot gets the same edits and ids as in `review`. With noise, only the real ones. */
function pairOf(diagnosis: Diagnosis): Diagnosed {
  const { snapshot, texts, changes, left } = diagnosis;
  const named = { file: shortPath(snapshot.file), name: snapshot.name, diagnosis };
  if (knownNoiseIn(diagnosis).length + left.length === 0) {
    return { ...named, before: snapshot.expected, after: snapshot.actual };
  }
  const edits = changes.flatMap((change) =>
    change.edits.length > 0 ? change.edits : editFor(change),
  );
  return { ...named, before: texts[0], after: texts[1], edits: joinMovesAndRenames(edits) };
}

/** For a change that no stretch of the text shows, such as a link that broke. */
function editFor({ place, from = '', to = '' }: RealChange): Edit {
  const nowhere = { start: 0, end: 0 };
  const content = { kind: 'words', where: nameOf(place) ?? '', from, to } as const;
  const path = [{ name: addressOf(place) || '.' }];
  return { ...content, before: nowhere, after: nowhere, path, within: '', splices: [] };
}
