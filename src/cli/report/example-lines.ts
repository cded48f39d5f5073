// The lines under an edit that say where it stands: `at "users" › [ada]`, and the line that holds it.
import { distinct } from '../../core/lists';
import type { PathStep } from '../compare/edits/edit';
import type { ListedEdit } from '../compare/group/change';
import { clip, clipMiddle, fits, rowsOf } from './rows';
import { visible } from './terminal';

const MAX_OTHER_PLACES = 4;

/** `[ada]`, `[2]`, `<button "Pay"`, `<li.tab #3` or `"users"` */
function stepText({ name, index, label }: PathStep): string {
  if (name === '[]') return `[${label ?? index ?? 0}]`;
  if (label !== undefined && !label.startsWith('.')) return `${name} "${clip(label, 40)}"`;
  return name + (label ?? '') + (index === undefined ? '' : ` #${index + 1}`);
}

/** Of the elements, the last says the most, and then the nearest that has siblings, such as its row. */
function tellingSteps(path: readonly PathStep[]): PathStep[] {
  const isElement = ({ name }: PathStep): boolean => name.startsWith('<');
  const last = path.findLast(isElement);
  const outer = path.findLast(
    (step) =>
      isElement(step) &&
      step.index !== undefined &&
      step !== last &&
      (!step.label || step.label !== last!.label),
  );
  return path.filter((step) => !isElement(step) || step === last || step === outer);
}

export const pathText = (path: readonly PathStep[]): string =>
  tellingSteps(path).map(stepText).join(' › ');

/** The first place, and for each of the others the step that tells it from the first. */
function placesText({ example, where }: ListedEdit, width: number): string {
  const { paths: [first = [], ...others] = [], after } = example ?? {};
  // The edit's own key or line is shown with it.
  const { name = '' } = first.at(-1) ?? {};
  const isOwn = !/^(<|\[\]$|file ")/.test(name) && (name === where || after?.startsWith(name));
  const steps = tellingSteps(isOwn ? first.slice(0, -1) : first).map((step) =>
    clip(visible(stepText(step)), step === first[0] ? 100 : 60),
  );
  const known = new Set(first.map(stepText));
  const names = distinct(
    others.flatMap((path) => {
      const unlike = path.filter((step) => !known.has(stepText(step)));
      const step =
        path[0]?.name.startsWith('file "') && unlike[0] === path[0]
          ? path[0]
          : (unlike.findLast(({ label }) => label) ?? unlike.at(-1));
      return step ? visible(stepText(step)) : [];
    }),
  ).slice(0, MAX_OTHER_PLACES);
  while (names.length > 0 && !fits(names.join(', '), width / 2)) names.pop();
  const rest = others.length - names.length;
  const more = [...names, ...(rest > 0 ? [`${rest} more ${rest > 1 ? 'places' : 'place'}`] : [])];
  const also = others.length > 0 ? `, and ${more.join(', ')}` : '';
  if (steps.length === 0) return others.length > 0 ? `in ${others.length + 1} places` : '';
  const line = (): string => `at ${steps.join(' › ')}${also}`;
  for (let cuts = 0; steps.length > 3 && !fits(line(), width); cuts++)
    steps.splice(1, cuts ? 2 : 1, '…');
  return clipMiddle(line(), width);
}

const WORD = /[\p{L}\p{N}]+/gu;

function isSamePlace(a?: ListedEdit, b?: ListedEdit): boolean {
  const [first, second] = [a, b].map((edit) =>
    edit?.example?.paths.map((path) => path.filter(({ name }) => name !== edit.where)),
  );
  return first !== undefined && JSON.stringify(first) === JSON.stringify(second);
}

function isSameLine(a?: ListedEdit, b?: ListedEdit): boolean {
  const line = a?.example?.line;
  return (
    line !== undefined &&
    line.start === b?.example?.line?.start &&
    !a!.members &&
    !b.members &&
    a!.within[0] === b.within[0]
  );
}

/** `shown` is what the edit at this index has printed. Edits in one line share an example, after the last. */
export function exampleLines(
  edits: readonly ListedEdit[],
  at: number,
  shown: string,
  width: number,
): string[] {
  const [previous, edit] = [edits[at - 1], edits[at]!];
  const { example, to, members } = edit;
  if (!example || isSameLine(edit, edits[at + 1])) return [];
  const isShared = isSameLine(edit, previous);
  const places = placesText(edit, width);
  const isKnown = [' ', ':', '\n'].some((end) =>
    shown.startsWith(places.slice('at '.length) + end),
  );
  const isRepeated =
    places.length > 20 &&
    !isShared &&
    isSamePlace(edit, previous) &&
    !isSameLine(previous, edits[at - 2]);
  const place = places && !isKnown ? [isRepeated ? 'at the same place' : places] : [];
  if (isShared) {
    const rows = (lead: string, text: string): string[] =>
      rowsOf(visible(text), width - 4).map((row, nth) => `${nth === 0 ? lead : '   '} ${row}`);
    return [...place, ...rows('was', example.line!.before), ...rows('now', example.line!.after)];
  }
  const words = new Set(shown.match(WORD));
  // A line is worth its room if it has a word that the edit hasn't shown.
  const line = (lead: string, text = ''): string[] =>
    visible(text)
      .match(WORD)
      ?.some((word) => !words.has(word))
      ? [clip(`${lead} ${visible(text)}`, width)]
      : [];
  // A long edit is shown where it differs, and an excerpt of its line would only repeat that.
  if (members || Math.min(edit.from.length, to.length) > width / 2) return place;
  return [
    ...place,
    ...line('below', example.above),
    ...distinct([to ? example.after : example.before, ...(example.otherLines ?? [])])
      .slice(0, MAX_OTHER_PLACES)
      .flatMap((text) => line(to ? 'now' : 'was', text)),
  ];
}

/** In a long report, only the edits that can't be understood without one get an example, and the first. */
export function needsExample(edits: readonly ListedEdit[], at: number): boolean {
  const { kind, where, from, to, elsewhere, example } = edits[at]!;
  const isFragment =
    kind === 'words' && !where.startsWith('"') && (!from || !to || !/\p{L}{3}/u.test(from + to));
  const isInFile = example?.paths[0]?.[0]?.name.startsWith('file "');
  return Boolean(
    at === 0 || elsewhere || isInFile || isFragment || isSameLine(edits[at], edits[at - 1]),
  );
}
