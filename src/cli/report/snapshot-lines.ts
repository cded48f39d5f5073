// The parts of a report that are about whole snapshots: warnings, and those added, removed or renamed.
import { distinct, groupBy, sharedStart } from '../../core/lists';
import type { SnapshotName, SnapshotTexts } from '../compare/group/change';
import {
  idOfUnpaired,
  textOfUnpaired,
  type Comparison,
  type Unpaired,
} from '../compare/group/comparison';
import { neutralName } from '../compare/pair';
import { WARNING_TITLES, type Warning } from '../compare/warnings';
import {
  areFew,
  editLines,
  shortTitle,
  tally,
  USUAL_WIDTH,
  type LineOptions,
} from './change-lines';
import { blockRows } from './edit-lines';
import { sidesOf } from './edit-text';
import { clip, clipMiddle } from './rows';
import { visible } from './terminal';

/** From so many snapshots on, one line tells how they were all renamed. */
const MIN_RENAMED_ALIKE = 3;

export function fullTitle({ file, name }: SnapshotName): string {
  return visible(file.endsWith(`/${name}`) || file === name ? file : `${file} › ${name}`);
}

/** Two lines for each value, however many snapshots bring it in. */
export function warningLines(warnings: readonly Warning[], width = USUAL_WIDTH): string[] {
  return [...groupBy(warnings, ({ kind, text }) => `${kind} ${text}`).values()].flatMap((same) => {
    const [first] = same as [Warning];
    const more = same.length > 1 ? `, and ${same.length - 1} more` : '';
    return [
      clip(visible([WARNING_TITLES[first.kind], first.text].filter(Boolean).join(':  ')), width),
      `  in ${clipMiddle(visible(shortTitle(first)), Math.max(10, width - 5 - more.length))}${more}`,
    ];
  });
}

export const unreadLines = (files: NonNullable<Comparison['unreadable']>): string[] =>
  files.map(({ file, reason }) => visible(`${file}: ${reason}`));

/** An added or removed snapshot's id and name, and then its text. */
export function unpairedLines(snapshot: Unpaired, options: LineOptions): string[] {
  const { styles, width = USUAL_WIDTH } = options;
  const what = (snapshot.after === undefined ? 'removed' : 'added').padEnd(13);
  const title = clipMiddle(visible(shortTitle(snapshot)), Math.max(10, width - 24));
  return [
    `${styles.bold(idOfUnpaired(snapshot))}  ${what} ${styles.dim(title)}`,
    ...unpairedText(snapshot, options),
  ];
}

/** A short one whole. A long one by how it differs from its nearest sibling, or by its start and length. */
export function unpairedText(snapshot: Unpaired, options: LineOptions): string[] {
  const { styles, full, margin = '    ' } = options;
  const width = Math.max(20, (options.width ?? USUAL_WIDTH) - margin.length);
  const text = textOfUnpaired(snapshot);
  const [, lines] = sidesOf({ kind: 'block', where: '', from: '', to: text });
  let isCut = false;
  const sign = snapshot.after === undefined ? '-' : '+';
  const rows = blockRows(sign, lines, { ...options, width, onCut: () => (isCut = true) });
  const note = (line: string): string => margin + styles.dim(clipMiddle(visible(line), width));
  if (text === '') return [note('(empty)')];
  if (isCut) options.onCut?.();

  const { nearest } = snapshot;
  if (nearest && !full) {
    const { change } = nearest;
    const edits = change ? editLines({ ...change, id: idOfUnpaired(snapshot) }, options) : [];
    if (isCut ? !change || areFew([change]) : edits.length < rows.length / 3) {
      options.onCut?.();
      return [
        note(
          `${change ? 'like' : 'the same as'} ${nearest.snapshot.name}${change ? ', except:' : ''}`,
        ),
        ...edits,
      ];
    }
  }
  const length = isCut
    ? [note(`${tally(lines.length, 'line')}, ${tally(text.length, 'character')} in all`)]
    : [];
  return [...rows.map((row) => margin + row), ...length];
}

/** A moved file is one line, and so is a word that changed in many names. */
export function renameLines({ renamed, changes }: Comparison): string[] {
  const changed = distinct(changes.flatMap(({ snapshots }) => snapshots.filter(({ was }) => was)));
  const all = [...changed, ...renamed].filter((one): one is Renamed => one.was !== undefined);
  return [...groupBy(all, causeOf)].flatMap(([cause, same]) => {
    const isMove = same.every(({ was, name }) => was.name === name);
    if (same.length >= (isMove ? 2 : MIN_RENAMED_ALIKE))
      return visible(`${cause} (${tally(same.length, 'snapshot')})`);
    return same.map((one) => {
      const title =
        one.was.file === one.file
          ? visible(one.name)
          : one.was.name === one.name
            ? visible(one.file)
            : fullTitle(one);
      return `${fullTitle(one.was)} → ${title}${one.before === one.after ? '' : ', and changed'}`;
    });
  });
}

type Renamed = SnapshotTexts & { was: SnapshotName };

function causeOf(one: Renamed): string {
  const { was, file, name } = one;
  const files = was.file === file ? file : `${was.file} → ${file}`;
  if (was.name === name) return files;
  if (neutralName(was) === neutralName(one)) {
    return `${was.file === file ? '' : `${files}: `}titles are now joined with ${name.length > was.name.length ? '" > "' : 'a space'}`;
  }
  const start = name.lastIndexOf(' ', sharedStart(was.name, name) - 1) + 1;
  const [before, after] = [was.name.slice(start).split(' '), name.slice(start).split(' ')];
  while (before.length > 1 && after.length > 1 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  return `${files}: "${before.join(' ')}" → "${after.join(' ')}" in the names`;
}
