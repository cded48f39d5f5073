// Where an edit stands in the first snapshot that has it: its path, and its line.
import type { Edit, PathStep } from '../edits/edit';
import type { Range } from '../parse/tags';
import type { EditedText, Example, SnapshotEdit } from './change';

/** A longer line is cut down to what surrounds the edit. */
const MAX_LINE = 108;
const MAX_SHARED_LINE = 330;
const MARGIN = 30;
/** Only so many places of an edit in one snapshot are described in full. */
const MAX_PLACES = 20;

export function exampleOf(same: readonly SnapshotEdit[]): Example {
  const { snapshot, text, edit } = same[0]!;
  const own = same.filter((one) => one.snapshot === snapshot);
  const paths = own.map((one, at) => (at < MAX_PLACES ? pathOf(one.edit, text) : one.edit.path));
  const { kind, from, to } = edit;
  // A link that the doctor finds broken has no place in the text.
  if (edit.before.end === 0 && edit.after.end === 0) return { paths };
  if (kind === 'words' || kind === 'class' || kind === 'attribute' || kind === 'space') {
    const [before, after] = [
      lineAt(text.before, edit.before.start),
      lineAt(text.after, edit.after.start),
    ];
    const isReadable = Math.max(before.length, after.length) <= MAX_SHARED_LINE;
    return {
      paths,
      before: lineAround(text.before, edit.before),
      after: lineAround(text.after, edit.after),
      otherLines: own
        .slice(1, MAX_PLACES)
        .filter((one) => one.edit.path.length === 0)
        .map(({ edit }) =>
          to ? lineAround(text.after, edit.after) : lineAround(text.before, edit.before),
        ),
      line: isReadable
        ? { start: startOfLine(text.after, edit.after.start), before, after }
        : undefined,
    };
  }
  // Keys and elements have their path. In CSS, code or output, only the neighbours tell the place.
  if (kind !== 'block' || /^["<]/.test(from + to)) return { paths };
  const [source, { start }] = to ? [text.after, edit.after] : [text.before, edit.before];
  const end =
    Math.max(0, start - 200) + source.slice(Math.max(0, start - 200), start).trimEnd().length;
  const above = lineAt(source, end).slice(0, MAX_SHARED_LINE);
  return { paths, above: /\p{L}/u.test(above) && !/[{[(:]$/.test(above) ? above : undefined };
}

/** In what `readFolder` prints, a file's lines stand under `"src/a.js":`, whatever brackets they hold. */
function pathOf({ path, to, before, after }: Edit, texts: EditedText): readonly PathStep[] {
  const [text, { start }] = to ? [texts.after, after] : [texts.before, before];
  const folder = text.indexOf('Folder {\n');
  if (folder < 0 || folder > start) return path;
  const indent = /^ */.exec(text.slice(text.lastIndexOf('\n', folder) + 1))![0];
  const heading = text.lastIndexOf(`\n${indent}  "`, start);
  const name = heading > folder && /^\s*(".*"):\n/.exec(text.slice(heading, heading + 1000))?.[1];
  if (!name || text.lastIndexOf(`\n${indent}}`, start - 1) > heading) return path;
  const inside = path.slice(path.findIndex((step) => step.name === name) + 1);
  return [{ name: `file ${name}` }, ...inside.filter((step) => step.name !== 'Folder')];
}

const startOfLine = (text: string, at: number): number =>
  at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;

function endOfLine(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

const lineAt = (text: string, at: number): string =>
  text.slice(startOfLine(text, at), endOfLine(text, at)).trim();

function lineAround(text: string, { start, end }: Range): string {
  const stop = endOfLine(text, start);
  const left = text.slice(startOfLine(text, start), start).trimStart();
  const [own, right] = [text.slice(start, Math.min(end, stop)), text.slice(end, stop).trimEnd()];
  if (left.length + own.length + right.length <= MAX_LINE) return left + own + right;
  // The start of its tag or style rule says the most: `.btn{…color:red`.
  const opening = Math.max(left.lastIndexOf('<'), left.lastIndexOf('}') + 1);
  const lead = left.slice(Math.max(0, Math.min(opening, left.length - MARGIN / 2)));
  const more = right.length > MARGIN ? '…' : '';
  return (
    (lead === left ? '' : '…') +
    shortened(lead, 2 * MARGIN) +
    shortened(own, MARGIN) +
    right.slice(0, MARGIN) +
    more
  );
}

const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length / 2)}…${text.slice(-length / 2)}` : text;
