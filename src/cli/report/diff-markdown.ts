import type { Change } from '../compare/group/change';
import { idOfUnpaired, type Comparison, type Unpaired } from '../compare/group/comparison';
import { editLines, tally, type LineOptions } from './change-lines';
import { defused, isShort, overviewOf } from './diff-text';
import { clipMiddle } from './rows';
import { fullTitle, renameLines, unpairedText, unreadLines, warningLines } from './snapshot-lines';
import type { Styles } from './terminal';

/** A comment on GitHub holds 65,536 characters. The rest is room for our notes and the user's. */
const MAX_BYTES = 62_000;
/** Of these, so many are kept for each list that isn't one of changes. */
const BYTES_OF_LIST = 4000;
const OPEN_SECTIONS = 15;
const OPEN_NAMES = 3;
const MAX_NAMES = 100;
const PLAIN: Styles = { bold: String, dim: String, red: String, green: String };

const sizeOf = (text: string): number => Buffer.byteLength(text) + 2;

/** A user's text appears only in here, where Markdown, HTML and mentions mean nothing. */
function fenced(lines: readonly string[], language = 'text'): string {
  const text = defused(lines.join('\n'));
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

function folded(summary: string, content: string): string {
  return `<details><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}

/** As many of the lines as fit into `room` bytes, and at least one. */
function listOf(lines: readonly string[], room: number, max = MAX_NAMES): string {
  const shown: string[] = [];
  for (const line of lines.slice(0, max).map((line) => clipMiddle(line, 300))) {
    room -= sizeOf(defused(line));
    if (room < 0 && shown.length > 0) break;
    shown.push(line);
  }
  const rest = lines.length - shown.length;
  return fenced(rest > 0 ? [...shown, `… and ${rest} more, cut to fit`] : shown);
}

/** A change, or an added or removed snapshot. It is given the room that the names of its snapshots may take. */
type Section = (roomForNames: number) => string;

function editsBlock(lines: string[], { full }: LineOptions): string {
  return full ? listOf(lines, MAX_BYTES / 2, Infinity) : fenced(lines, 'diff');
}

function changeSection(change: Change, options: LineOptions): Section {
  const { id, snapshots } = change;
  const edits = editsBlock(editLines(change, options), options);
  const count = tally(snapshots.length, 'snapshot');
  return (room) => {
    const names = listOf(snapshots.map(fullTitle), room, options.full ? Infinity : MAX_NAMES);
    const isLong = snapshots.length > OPEN_NAMES && room > 0;
    return [`**\`${id}\`** in ${count}`, edits, isLong ? folded(count, names) : names].join('\n\n');
  };
}

function unpairedSection(snapshot: Unpaired, options: LineOptions): Section {
  const heading = `**\`${idOfUnpaired(snapshot)}\`** ${snapshot.after === undefined ? 'removed' : 'added'}`;
  const text = editsBlock(unpairedText(snapshot, options), options);
  return () => [heading, listOf([fullTitle(snapshot)], 0), text].join('\n\n');
}

function namedList(heading: string, count: number, lines: string[], isOpen = true): string[] {
  if (count === 0) return [];
  const [title, list] = [`${heading}: ${count}`, listOf(lines, BYTES_OF_LIST)];
  return [isOpen ? `**${title}**\n\n${list}` : folded(title, list)];
}

/** For a pull request's comment or a job summary. With `full` it is for one change or snapshot. */
export function diffAsMarkdown(comparison: Comparison, full = false): string {
  const { changes, added, removed, warnings = [], unreadable = [] } = comparison;
  let isCut = false;
  const options: LineOptions = {
    ...{ styles: PLAIN, margin: '', full, isRoomy: isShort(comparison) },
    onCut: () => (isCut = true),
  };
  const renames = renameLines(comparison);
  const top = [
    `### ${overviewOf(comparison)}`,
    ...namedList('Warnings', warnings.length, warningLines(warnings)),
    ...namedList('Not read', unreadable.length, unreadLines(unreadable)),
  ];
  const bottom = namedList('Renamed', renames.length, renames, renames.length <= OPEN_NAMES);

  // Room goes to the sections first, from the rarest change on, and what is left to their names.
  let room = MAX_BYTES - sizeOf([...top, ...bottom].join('\n\n')) - 2 * BYTES_OF_LIST;
  const fitting: Section[] = [];
  const fits = (section: Section): boolean => {
    const size = sizeOf(section(0)) + sizeOf(folded('1,000,000 snapshots', ''));
    if (size > room) return false;
    room -= size;
    fitting.push(section);
    return true;
  };
  const cut = changes.filter((change) => !fits(changeSection(change, options))).length;
  for (const [heading, snapshots] of Object.entries({ Removed: removed, Added: added })) {
    const rest = snapshots.filter((one) => !fits(unpairedSection(one, options))).map(fullTitle);
    bottom.unshift(
      ...namedList(`${heading}, without room for their texts`, rest.length, rest, false),
    );
  }
  const sections = fitting.map((section, at) => {
    const text = section(room / (fitting.length - at));
    room -= Math.max(0, sizeOf(text) - sizeOf(section(0)));
    return text;
  });

  const rest = sections.slice(OPEN_SECTIONS);
  return `${[
    ...top,
    cut > 0 &&
      `${tally(cut, 'change')} of ${changes.length} had to be cut to fit GitHub's size limit. \`snapsmith diff\` lists all.`,
    ...sections.slice(0, OPEN_SECTIONS),
    rest.length > 0 && folded(`${rest.length} more`, rest.join('\n\n')),
    ...bottom,
    isCut && '`snapsmith diff --show <id>` prints one in full.',
  ]
    .filter(Boolean)
    .join('\n\n')}\n`;
}
