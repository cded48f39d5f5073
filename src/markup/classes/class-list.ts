import type { Place } from '../../core/rules/place';
import type { Notes, Span } from '../../core/rules/rule';

/** What a class prints. One with a number is written late, so that numbers go in print order. */
export type ClassName = string | ((notes: Notes) => string);

export const isClassName = (attribute?: string): boolean =>
  attribute === 'class' || attribute === 'className';

export function isClassAttribute(place: Place | undefined): place is Place {
  return isClassName(place?.attribute);
}

export function classesIn(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

export function writeClass(name: ClassName, notes: Notes): string {
  return typeof name === 'string' ? name : name(notes);
}

export function joinClasses(first: ClassName, second: ClassName): ClassName {
  if (first === '' || second === '') return first || second;
  return (notes) => `${writeClass(first, notes)} ${writeClass(second, notes)}`;
}

/** The spans that give each class of `text` its new name. An empty one takes a space with it. */
export function renameClasses(
  text: string,
  classes: readonly string[],
  names: readonly ClassName[],
): Span[] | undefined {
  let spans: Span[] | undefined;
  const replace = (start: number, end: number, name: ClassName): void => {
    if (end > start) (spans ??= []).push({ start, end, write: (notes) => writeClass(name, notes) });
  };
  let anyKept = false;
  let lastEnd = 0;
  classes.forEach((before, index) => {
    const name = names[index]!;
    const start = text.indexOf(before, lastEnd);
    if (index > 0 && (name === '' || !anyKept)) replace(lastEnd, start, '');
    lastEnd = start + before.length;
    if (name !== before) replace(start, lastEnd, name);
    anyKept ||= name !== '';
  });
  return spans;
}
