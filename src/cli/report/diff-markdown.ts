import type { Change, Comparison } from '../compare/group/change';
import { tally, editLines } from './change-lines';
import { fullTitle, listsOf, overviewOf } from './diff-text';
import { clip } from './rows';
import type { Styles } from './terminal';

/** A comment on GitHub holds 65,536 characters. The rest is room for our notes and the user's. */
const MOST_BYTES = 62_000;
/** Of these, so many are kept for each list that isn't one of changes. */
const BYTES_OF_LIST = 4000;
const OPEN_CHANGES = 15;
const OPEN_NAMES = 3;
const MOST_NAMES = 100;
const WIDTH = 120;
const PLAIN: Styles = { bold: String, dim: String, red: String, green: String };

const sizeOf = (text: string): number => Buffer.byteLength(text) + 2;

/** A user's text appears only in here, where Markdown, HTML and mentions mean nothing. */
function fenced(lines: readonly string[], language = 'text'): string {
  const text = lines.join('\n');
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

function folded(summary: string, content: string): string {
  return `<details><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}

/** As many of the lines as fit into `room` bytes, and at least one. */
function listOf(lines: readonly string[], room: number, most = MOST_NAMES): string {
  const shown: string[] = [];
  for (const line of lines.slice(0, most).map((line) => clip(line, 300))) {
    room -= sizeOf(line);
    if (room < 0 && shown.length > 0) break;
    shown.push(line);
  }
  const rest = lines.length - shown.length;
  return fenced(rest > 0 ? [...shown, `… and ${rest} more, cut to fit`] : shown);
}

function sectionOf(change: Change, roomForNames: number, full: boolean): string {
  const { id, snapshots } = change;
  const lines = editLines(change, { styles: PLAIN, width: WIDTH, full, margin: '' });
  const count = tally(snapshots.length, 'snapshot');
  const names = listOf(snapshots.map(fullTitle), roomForNames, full ? Infinity : MOST_NAMES);
  const isLong = snapshots.length > OPEN_NAMES && roomForNames > 0;
  const edits = full ? listOf(lines, MOST_BYTES / 2, Infinity) : fenced(lines, 'diff');
  return [`**\`${id}\`** in ${count}`, edits, isLong ? folded(count, names) : names].join('\n\n');
}

/** For a pull request's comment or a job summary. With `full` it is for one change. */
export function diffAsMarkdown(comparison: Comparison, full = false): string {
  const { changes } = comparison;
  const lists = Object.entries(listsOf(comparison))
    .filter(([, lines]) => lines.length > 0)
    .map(([heading, lines]) => {
      const [title, list] = [`${heading}: ${lines.length}`, listOf(lines, BYTES_OF_LIST)];
      const isOpen = lines.length <= OPEN_NAMES || heading === 'Not read';
      return isOpen ? `**${title}**\n\n${list}` : folded(title, list);
    });

  // Room goes to the changes first, from the rarest on, and what is left to their snapshots' names.
  let room = MOST_BYTES - sizeOf(lists.join('\n\n'));
  const fitting: Change[] = [];
  for (const change of changes) {
    const size = sizeOf(sectionOf(change, 0, full)) + sizeOf(folded('1,000,000 snapshots', ''));
    if (size > room) continue;
    room -= size;
    fitting.push(change);
  }
  const sections = fitting.map((change, at) => {
    const section = sectionOf(change, room / (fitting.length - at), full);
    room -= Math.max(0, sizeOf(section) - sizeOf(sectionOf(change, 0, full)));
    return section;
  });

  const rest = sections.slice(OPEN_CHANGES);
  const cut = changes.length - fitting.length;
  return `${[
    `### ${overviewOf(comparison)}`,
    ...(cut > 0
      ? [
          `${tally(cut, 'change')} of ${changes.length} had to be cut to fit GitHub's size limit. \`snapsmith diff\` lists all.`,
        ]
      : []),
    ...sections.slice(0, OPEN_CHANGES),
    ...(rest.length > 0 ? [folded(`${tally(rest.length, 'more change')}`, rest.join('\n\n'))] : []),
    ...lists,
    ...(!full && sections.some((section) => section.includes('…'))
      ? ['`snapsmith diff --show <id>` prints a change in full.']
      : []),
  ].join('\n\n')}\n`;
}
