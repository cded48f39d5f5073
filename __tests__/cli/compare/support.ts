import { groupChanges } from '../../../src/cli/compare/group/group-changes';
import { editLines } from '../../../src/cli/report/change-lines';

export const styles = { bold: String, dim: String, red: String, green: String };

export const changesOf = (...texts: (readonly [before: string, after: string])[]) =>
  groupChanges(
    texts.map(([before, after], at) => ({ file: 'a.test.ts.snap', name: `n${at}`, before, after })),
  );

/** Each change as its number of snapshots and its lines. */
export const listing = (...texts: (readonly [before: string, after: string])[]) =>
  changesOf(...texts).map((change) => [
    change.snapshots.length,
    ...editLines(change, { styles, margin: '', noExamples: true }),
  ]);
