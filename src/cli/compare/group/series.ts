// Edits that differ but have one cause, such as ids that are all renumbered, are listed as one.
import { distinct, groupBy } from '../../../core/lists';
import { isCountedClass } from '../../../shapes/classes/style-classes';
import { anyMark, markShapes } from '../../../shapes/framework-marks';
import { idRoleOf } from '../../../shapes/ids/id-attributes';
import { BARE_USE_ID, withoutCounters } from '../../../shapes/ids/use-id';
import { looksRandom } from '../../../shapes/looks-random';
import { keyOf, type Edit, type EditContent } from '../edits/edit';
import type { EditedText, SnapshotEdit } from './change';
import { renamingsAmong } from './renamings';

type Pattern = Omit<EditContent, 'kind'>;

interface Series {
  patternOf(edit: Edit, text: EditedText): Pattern | undefined;
  /** It takes so many different edits. */
  min: number;
}

/** The first that fits takes an edit. */
const SERIES: Series[] = [
  { patternOf: renamedClass, min: 1 },
  { patternOf: renumberedName, min: 3 },
  { patternOf: countedOn, min: 3 },
  { patternOf: numberedAttribute, min: 3 },
  { patternOf: placeholder, min: 2 },
  { patternOf: randomValue, min: 3 },
  { patternOf: letterCase, min: 2 },
  { patternOf: partOfName, min: 3 },
  { patternOf: movedRule, min: 3 },
];

export function foldSeries(all: readonly SnapshotEdit[]): void {
  for (const { patternOf, min } of SERIES) {
    const fitting: { one: SnapshotEdit; series: EditContent }[] = [];
    for (const one of all) {
      const pattern = one.listing.kind !== 'series' && patternOf(one.edit, one.text);
      if (pattern) fitting.push({ one, series: { kind: 'series', ...pattern } });
    }
    for (const members of groupBy(fitting, ({ series }) => keyOf(series)).values()) {
      const edits = members.map(({ one: { edit } }) => `${edit.from}\n${edit.to}`);
      if (distinct(edits).length < min) continue;
      for (const { one, series } of members) one.listing = series;
    }
  }
}

/** Works something out once for each snapshot. */
function perText<T>(compute: (text: EditedText) => T): (text: EditedText) => T {
  const known = new WeakMap<EditedText, T>();
  return (text) => known.get(text) ?? known.set(text, compute(text)).get(text)!;
}

/** `"id"`, `data-user-id` or `userId` */
const ID_NAME = /(^|[-_"])id"?$|[a-z]I[dD]"?$/;
const USE_ID = new RegExp(BARE_USE_ID);
const FRAMEWORK_ATTRIBUTE = anyMark(markShapes().filter(({ kind }) => kind === 'attribute'));

const linksElements = (name = ''): boolean => name === 'id' || idRoleOf(name) === 'link';
const isNamedLikeAnId = (name = ''): boolean => ID_NAME.test(name) || linksElements(name);

function isOfOneName({ kind, from, to }: EditContent): boolean {
  return (
    (kind === 'words' || kind === 'class') && [from, to].every((one) => /^\S{1,200}$/.test(one))
  );
}

/** `.emotion-0` becomes `.style-1` in its rule and on its elements. */
function renamedClass(edit: Edit, { renamedClasses }: EditedText): Pattern | undefined {
  if (!renamedClasses?.has(edit)) return undefined;
  const stemOf = (name: string): string =>
    /^[a-zA-Z-]+\d+$/.test(name) && (isCountedClass(name) || /-\d+$/.test(name))
      ? withoutCounters(name)
      : name.replace(/[^-_]+$/, '*');
  const [from, to] = [stemOf(edit.from), stemOf(edit.to)];
  const isRenumbered = from === to && from.endsWith('#');
  return { where: isRenumbered ? 'renumbered' : 'renamed in rules and markup', from, to };
}

/** The edits of ids and generated classes in which only a counter differs, and of their uses. */
const renumbered = perText((text) => {
  const counted = text.edits.filter(
    (one) =>
      isOfOneName(one) &&
      !text.renamedClasses?.has(one) &&
      withoutCounters(one.from) === withoutCounters(one.to),
  );
  const isName = ({ from, context }: Edit): boolean =>
    // A bare number in `data-user-id` is data.
    (isNamedLikeAnId(context?.attribute) &&
      (/\D/.test(from) || linksElements(context?.attribute))) ||
    isCountedClass(from) ||
    USE_ID.test(from) ||
    FRAMEWORK_ATTRIBUTE.test(from);
  const names = new Set(counted.filter(isName).map(({ from }) => from));
  const isUse = ({ from }: Edit): boolean =>
    /\p{L}/u.test(from) && names.has(from.replace(/^#/, ''));
  return new Set(
    renamingsAmong(
      counted.filter((one) => isName(one) || isUse(one)),
      text,
      1,
    ),
  );
});

/** `field-1 → field-4`, on the field and on its label. */
function renumberedName(edit: Edit, text: EditedText): Pattern | undefined {
  if (!renumbered(text).has(edit)) return undefined;
  const stem = withoutCounters(edit.from.replace(/^#/, ''));
  return { where: 'renumbered', from: stem, to: stem };
}

/** Ids in data and other classes may mean something, so they must all move by the same step. */
function countedOn(edit: Edit): Pattern | undefined {
  if (!(edit.kind === 'class' || ID_NAME.test(edit.where)) || !isOfOneName(edit)) return undefined;
  const [from, to] = [edit.from, edit.to].map((name) => /^(\D*)(\d{1,15})(\D*)$/.exec(name));
  if (!from || !to || from[1] !== to[1] || from[3] !== to[3]) return undefined;
  const step = Number(to[2]) - Number(from[2]);
  const named = (counter: string): string => from[1] + counter + from[3];
  return { where: edit.where, from: named('#'), to: named(`(#${step < 0 ? '' : '+'}${step})`) };
}

const idsIn = perText(({ after }) =>
  groupBy(after.matchAll(/\sid=\\*"([^"\\]*)/g), ([, id]) => id!),
);

/** An id that many elements gain or lose, each with its own number. */
function numberedAttribute({ kind, where, from, to }: Edit, text: EditedText): Pattern | undefined {
  if (kind !== 'attribute' || !isNamedLikeAnId(where)) return undefined;
  const flaw = to && linksElements(where) ? flawOfLink(to, idsIn(text)) : '';
  return { where: where + flaw, from: withoutCounters(from), to: withoutCounters(to) };
}

/** The number of a new id or reference is all that tells a sound link from a broken one. */
function flawOfLink(attribute: string, ids: Map<string, unknown[]>): string {
  const names = /"(.*?)\\*"/.exec(attribute)?.[1]!.split(' ') ?? [];
  const counts = names.map((name) => ids.get(name)?.length ?? 0);
  if (counts.some((count) => count > 1)) return ', not unique';
  return counts.includes(0) && !attribute.startsWith('id=') ? ', without its target' : '';
}

/** `[UUID_1]`, `"[Date]"`, `<ROOT>`, `Any<String>` or `id-1` */
const PLACEHOLDER = /^"?(?:\[(?!CREDENTIAL_)[A-Z]\w*\]|<[A-Z][A-Z_\d]*>|Any<\w+>|id-\d+)"?$/;
export const isMasked = ({ kind, from, to }: Edit): boolean =>
  kind === 'words' && from !== '' && PLACEHOLDER.test(to) && !PLACEHOLDER.test(from);
const maskedAlike = perText(
  (text) => new Set(renamingsAmong(text.edits.filter(isMasked), text, 1)),
);

/** Two ids that get one numbered placeholder, or one that gets two, are a changed link. */
function placeholder(edit: Edit, text: EditedText): Pattern | undefined {
  if (!isMasked(edit) || (/\d/.test(edit.to) && !maskedAlike(text).has(edit))) return undefined;
  // By its outline, `40 EUR` stands apart from the UUIDs that became the same placeholder.
  const value = edit.from.replace(/^"|"$/g, '');
  const outline = value.replace(/[\p{L}\p{N}]+/gu, '*').replace(/\*(?: \*)+/g, '* *');
  const from = /^[\d.]+$/.test(value) ? '#' : /[\\/]/.test(value) ? '*/*' : outline;
  return { where: '', from, to: withoutCounters(edit.to) };
}

/** `493213705` or `V1StGXR8_Z5j`, but no round sum. */
const isRandom = (value: string): boolean =>
  /^\d+$/.test(value)
    ? value.length >= 7 && !value.endsWith('000')
    : /^(?=.*\d)(?=.*[a-z])[\w-]{8,}$/i.test(value) && looksRandom(value);
/** Two times in seconds or milliseconds start alike, and two random values seldom do. */
const isOfRandom = (edit: Edit): boolean =>
  edit.kind === 'words' &&
  edit.where !== '' &&
  isRandom(edit.from) &&
  isRandom(edit.to) &&
  edit.from.slice(0, 2) !== edit.to.slice(0, 2);
const randomAlike = perText(
  (text) => new Set(renamingsAmong(text.edits.filter(isOfRandom), text, 1)),
);

/** A key that has another random value in each snapshot. An id must still link the same things. */
function randomValue(edit: Edit, text: EditedText): Pattern | undefined {
  if (!isOfRandom(edit)) return undefined;
  const mayLink = /\D/.test(edit.from) || isNamedLikeAnId(edit.where);
  if (mayLink && !randomAlike(text).has(edit)) return undefined;
  return { where: edit.where, from: '(random)', to: '(another)' };
}

/** `SAVE → Save` and `UNDO → Undo`. */
function letterCase({ kind, where, from, to }: Edit): Pattern | undefined {
  if (kind !== 'words' || from.toLowerCase() !== to.toLowerCase()) return undefined;
  const caseOf = (text: string): string =>
    text === text.toUpperCase()
      ? 'UPPER CASE'
      : text === text.toLowerCase()
        ? 'lower case'
        : 'Mixed Case';
  return caseOf(from) === caseOf(to) ? undefined : { where, from: caseOf(from), to: caseOf(to) };
}

/** The same part of many names, such as `v5` in `pf-v5-button` and `pf-v5-card`. */
function partOfName(edit: Edit): Pattern | undefined {
  if (!isOfOneName(edit)) return undefined;
  const sides = [partsOf(edit.from), partsOf(edit.to)] as const;
  const [before, after] = sides;
  const { length } = before;
  while (before.length > 0 && before[0] === after[0]) sides.forEach((parts) => parts.shift());
  while (before.length > 0 && before.at(-1) === after.at(-1)) sides.forEach((parts) => parts.pop());
  const [from, to] = [before.join(''), after.join('')];
  // A number may mean something else in each name, unless it only adds zeros after a point.
  if (before.length === length || !/\p{L}|^\.0+$/u.test(from + to)) return undefined;
  return { where: edit.where, from: `*${from}*`, to: `*${to}*` };
}

/** `ui-v5Card` gives `ui`, `-`, `v5` and `Card`. */
function partsOf(name: string): string[] {
  return name.match(/\p{Lu}*[\p{Ll}\p{N}]+|\p{Lu}+|[^]/gu)!;
}

/** Style rules that are printed in another order. */
function movedRule({ kind, where, to }: Edit): Pattern | undefined {
  const rules = 'in another order';
  const isRule = kind === 'move' && !where && /^[.@][^{]*\{/.test(to);
  return isRule ? { where: 'style rules', from: rules, to: rules } : undefined;
}
