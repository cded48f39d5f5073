import { isObject } from '../core/inspect/kinds';
import { attributeOf, COMMENT_NODE, domTypeOf, isElement } from '../core/inspect/markup-tree';
import { lazy } from '../core/loading/lazy';
import { aBoolean, checkOptions } from '../core/options/checks';
import { anEdition, rowsOf, type EditionOption } from '../core/options/edition';
import { everywhere, findAll } from '../core/rules/patterns';
import type { Place } from '../core/rules/place';
import { DROP, type Span } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import { anyMark, markShapes, type MarkShape } from '../shapes/framework-marks';
import { cached } from './cached';
import { classesIn, isClassAttribute, renameClasses } from './classes/class-list';

export interface RemoveFrameworkAttributesOptions extends EditionOption {
  /** Removes Angular's `ng-reflect-*` too. They show a component's inputs, so by default they stay. */
  ngReflect?: boolean;
}

/**
 * Removes the attributes, classes and anchor comments that frameworks add for their own use.
 *
 * ```ts
 * removeFrameworkAttributes({ edition: 3 });
 * // <p data-v-7ba5bd90=""><!--v-if--></p> prints <p />
 * ```
 */
export function removeFrameworkAttributes(
  options: RemoveFrameworkAttributesOptions = {},
): Serializer {
  checkOptions('removeFrameworkAttributes', options, { edition: anEdition, ngReflect: aBoolean });
  const rowsFor = (kind: MarkShape['kind']): MarkShape[] =>
    rowsOf(markShapes(), options.edition).filter(
      (row) => row.kind === kind && (!row.option || options[row.option]),
    );
  const attributes = lazy(() => anyMark(rowsFor('attribute')));
  const classes = lazy(() => anyMark(rowsFor('class')));
  const comments = lazy(() => anyMark(rowsFor('comment')));
  const declarations = lazy(() => anyMark(rowsFor('declaration')));
  const isMarkClass = (name: string): boolean => classes().test(name);
  const hasMarkClass = cached((text) => classesIn(text).some(isMarkClass));
  const countersIn = (style: string, { parent }: Place): Span[] | undefined => {
    if (!declarations().test(style) || !isElement(parent?.value)) return undefined;
    const own = String(attributeOf(parent?.value, 'class'));
    const spans = rowsFor('declaration')
      .filter(({ on }) => on?.[0].test(own) ?? true)
      .flatMap(({ generated }) => findAll(style, everywhere(generated), () => () => '') ?? []);
    return spans.length > 0 ? spans.sort((a, b) => a.start - b.start) : undefined;
  };

  return toSerializer({
    name: 'removeFrameworkAttributes',
    stage: 'place',
    readsMarkup: true,
    claims: isObject,
    change(value, place) {
      if (place.link === 'child') {
        const isComment = domTypeOf(value) === COMMENT_NODE;
        return isComment && comments().test((value as Comment).data) ? DROP : undefined;
      }
      if (place.attribute === undefined) return undefined;
      if (attributes().test(place.attribute)) return DROP;
      if (!isClassAttribute(place)) return undefined;
      const hasAny = typeof value === 'string' && hasMarkClass(value);
      return hasAny && classesIn(value).every(isMarkClass) ? DROP : undefined;
    },
    find(text, place) {
      if (place?.attribute === 'style') return countersIn(text, place);
      if (!isClassAttribute(place) || !hasMarkClass(text)) return undefined;
      const before = classesIn(text);
      return renameClasses(
        text,
        before,
        before.map((name) => (isMarkClass(name) ? '' : name)),
      );
    },
  });
}
