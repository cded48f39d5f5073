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
import { classesIn, isClassAttribute, renameClasses } from './classes/class-list';
import { markShapes } from './libraries/marks';
import type { MarkShape } from './libraries/shapes';

export interface RemoveFrameworkAttributesOptions extends EditionOption {
  /** Removes Angular's `ng-reflect-*` too. They show a component's inputs, so by default they stay. */
  ngReflect?: boolean;
}

/**
 * Removes the attributes, classes and anchor comments that frameworks add for their own use.
 *
 * ```ts
 * removeFrameworkAttributes({ edition: 2 });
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
  const testerFor = (kind: MarkShape['kind']): ((name: string) => boolean) => {
    const pattern = lazy(() => {
      const sources = rowsFor(kind).map(({ generated }) => generated.source);
      return new RegExp(`^(?:${sources.join('|')})`);
    });
    return (name) => pattern().test(name);
  };
  const isMarkAttribute = testerFor('attribute');
  const isMarkClass = testerFor('class');
  const isAnchor = testerFor('comment');
  const declarations = lazy(() => rowsFor('declaration'));
  const countersIn = (style: string, { parent }: Place): Span[] | undefined => {
    const classes = isElement(parent?.value) ? String(attributeOf(parent?.value, 'class')) : '';
    const row = declarations().find(({ on }) => on?.[0].test(classes));
    return row && findAll(style, everywhere(row.generated), () => () => '');
  };

  return toSerializer({
    name: 'removeFrameworkAttributes',
    stage: 'place',
    readsMarkup: true,
    claims: isObject,
    change(value, place) {
      if (place.link === 'child') {
        const isComment = domTypeOf(value) === COMMENT_NODE;
        return isComment && isAnchor((value as Comment).data) ? DROP : undefined;
      }
      if (place.attribute === undefined) return undefined;
      if (isMarkAttribute(place.attribute)) return DROP;
      if (!isClassAttribute(place)) return undefined;
      const hasAny = typeof value === 'string' && value.includes('ng-');
      return hasAny && classesIn(value).every(isMarkClass) ? DROP : undefined;
    },
    find(text, place) {
      if (place?.attribute === 'style' && text.includes('z-index')) return countersIn(text, place);
      if (!isClassAttribute(place) || !text.includes('ng-')) return undefined;
      const classes = classesIn(text);
      const names = classes.map((name) => (isMarkClass(name) ? '' : name));
      return renameClasses(text, classes, names);
    },
  });
}
