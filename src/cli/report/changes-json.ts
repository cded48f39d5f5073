import { nameOf, type Change, type ListedEdit, type SnapshotTexts } from '../compare/group/change';
import { idOfUnpaired, textOfUnpaired, type Comparison } from '../compare/group/comparison';
import { placeOf } from './edit-text';
import { pathText } from './example-lines';

function editEntry(edit: ListedEdit): Record<'where' | 'from' | 'to', string> {
  const { kind, from, to } = edit;
  return { where: placeOf(edit), from: kind === 'move' ? to : from, to };
}

const nameEntry = (one: SnapshotTexts): object => ({
  ...nameOf(one),
  ...(one.was && { was: nameOf(one.was) }),
});
const textEntry = (one: SnapshotTexts): object => ({
  id: idOfUnpaired(one),
  ...nameOf(one),
  text: textOfUnpaired(one),
});

function changeEntry({ id, edits, snapshots, mask }: Change): object {
  const entries = edits.map(editEntry);
  const members = edits.flatMap((edit) => edit.members ?? []);
  const joined = (field: 'where' | 'from' | 'to'): string =>
    entries
      .map((entry) => entry[field])
      .filter(Boolean)
      .join('\n');
  const { example, to } = edits[0] ?? {};
  return {
    id,
    where: joined('where'),
    from: joined('from'),
    to: joined('to'),
    snapshots: snapshots.map(nameEntry),
    example: example && {
      path: pathText(example.paths[0]!),
      line: to ? example.after : example.before,
    },
    ...(entries.length > 1 && { edits: entries }),
    ...(members.length > 0 && { members: members.map((one) => editEntry({ ...one, within: [] })) }),
    ...(mask && { mask }),
  };
}

/** What `--json` prints, as a value. */
function changesAsData(comparison: Comparison): Record<string, unknown> {
  const { changes, added, removed, renamed, warnings = [], unreadable = [] } = comparison;
  return {
    changes: changes.map(changeEntry),
    added: added.map(textEntry),
    removed: removed.map(textEntry),
    renamed: renamed.map(nameEntry),
    warnings,
    ...(unreadable.length > 0 && { unreadable }),
  };
}

/** `more` adds fields. Characters that a terminal would act on are escaped, as JSON allows. */
export function changesAsJson(comparison: Comparison, more?: object): string {
  const json = JSON.stringify({ ...changesAsData(comparison), ...more }, null, 2);
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${json.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape)}\n`;
}
