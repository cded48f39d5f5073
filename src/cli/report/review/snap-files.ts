// What `review` and the doctor say about `.snap` files that the runner can't use as they are.
import { hasProblem, type SnapFile } from '../../sources/test-run/snap-files';
import { shortPath } from '../short-path';
import { wrapped } from './step-lines';

function problemOf({ conflict, unreadable }: SnapFile): string {
  if (unreadable) {
    return `can't be read: ${unreadable}. Its snapshots weren't compared. Mend it before a plain run overwrites it.`;
  }
  return conflict
    ? `has a merge conflict from line ${conflict.line}. Its snapshots were compared with both sides. snapsmith review settles it, in a terminal or with --accept. A plain run may overwrite it.`
    : 'has an older header or a byte-order mark, which jest --ci refuses. snapsmith review renews it.';
}

export function snapFileLines(files: readonly SnapFile[], width?: number): string[] {
  const [outdated, ...moreOutdated] = files.filter((one) => one.newHeader && !one.conflict);
  const others = moreOutdated.length > 0 ? ` The same goes for ${moreOutdated.length} more.` : '';
  return files
    .filter((one) => hasProblem(one) && !moreOutdated.includes(one))
    .flatMap((one) => {
      const text = `${shortPath(one.file)} ${problemOf(one)}${one === outdated ? others : ''}`;
      return wrapped(text, width);
    });
}

/** Each list is there only if it has something. */
export function snapFilesAsJson(files: readonly SnapFile[]): object {
  const lists = {
    conflicts: files.flatMap(({ file, conflict }) =>
      conflict ? { file: shortPath(file), line: conflict.line } : [],
    ),
    unreadable: files.flatMap(({ file, unreadable }) =>
      unreadable ? { file: shortPath(file), reason: unreadable } : [],
    ),
    oldHeaders: files.flatMap(({ file, newHeader, conflict }) =>
      newHeader && !conflict ? { file: shortPath(file) } : [],
    ),
  };
  return Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0));
}
