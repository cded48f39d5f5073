import type { Place } from '../core/rules/place';
import type { Span } from '../core/rules/rule';

export function isClassAttribute(place: Place | undefined): boolean {
  return place?.attribute === 'class' || place?.attribute === 'className';
}

export function classesIn(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** The spans that give each class of `text` its new name. An empty one takes a space with it. */
export function renameClasses(text: string, names: readonly string[]): Span[] | undefined {
  const spans: Span[] = [];
  const replace = (start: number, end: number, name: string): void => {
    if (end > start) spans.push({ start, end, write: () => name });
  };
  let anyKept = false;
  let lastEnd = 0;
  [...text.matchAll(/\S+/g)].forEach(({ 0: before, index: start }, index) => {
    const name = names[index]!;
    if (index > 0 && (name === '' || !anyKept)) replace(lastEnd, start, '');
    lastEnd = start + before.length;
    if (name !== before) replace(start, lastEnd, name);
    anyKept ||= name !== '';
  });
  return spans.length > 0 ? spans : undefined;
}
