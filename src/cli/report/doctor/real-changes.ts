// Lists the real changes as `diff` and `review` do: each once, however many snapshots hold it.
import type { Edit } from '../../compare/edits/edit';
import { editsBetween } from '../../compare/edits/edits-between';
import { joinMovesAndRenames } from '../../compare/edits/moves';
import type { Pair } from '../../compare/group/change';
import { hideCredentials } from '../../compare/warnings';
import { groupChanges } from '../../compare/group/group-changes';
import { addressOf, nameOf, type RealChange } from '../../doctor/classify/findings';
import type { Diagnosis } from '../../doctor/diagnose';
import { changeLines } from '../change-lines';
import { shortPath } from '../short-path';
import type { Styles } from '../terminal';
import { knownNoiseIn, noteOnRuns, STYLE_NOTES, titleOf } from './wording';

type Diagnosed = Pair & { diagnosis: Diagnosis };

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
    // These are known to be real, so a mask would only hide them.
    const lines = changeLines({ ...change, mask: undefined }, { styles, width, title });
    return [...lines, ...notes.flatMap((note) => (note ? `    ${styles.dim(note)}` : []))];
  });
}

/** Without noise, a snapshot gets the same edits and ids as in `review`. With noise, only the real ones. */
function pairOf(diagnosis: Diagnosis): Diagnosed {
  const { snapshot, texts, changes, left } = diagnosis;
  const named = { file: shortPath(snapshot.file), name: snapshot.name, diagnosis };
  if (knownNoiseIn(diagnosis).length + left.length === 0) {
    return hideCredentials([{ ...named, before: snapshot.expected, after: snapshot.actual }])[0]!;
  }
  const edits = changes.flatMap((change) =>
    change.edits.length > 0 ? change.edits : editsFor(change),
  );
  return { ...named, before: texts[0], after: texts[1], edits: joinMovesAndRenames(edits) };
}

/** For a change that no stretch of the text shows, such as a link that broke. */
function editsFor({ place, from = '', to = '', texts }: RealChange): Edit[] {
  const nowhere = { before: { start: 0, end: 0 }, after: { start: 0, end: 0 }, splices: [] };
  const path = place.parent ? [{ name: addressOf(place) }] : [];
  const where = nameOf(place) ?? '';
  if (!texts?.[0].includes('<'))
    return [{ ...nowhere, kind: 'words', where, within: '', from, to, path }];
  return editsBetween(...texts).map((edit) => ({
    ...edit,
    ...nowhere,
    path: [...path, ...edit.path],
  }));
}
