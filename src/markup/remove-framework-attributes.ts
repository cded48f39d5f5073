import { isObject } from '../core/inspect/kinds';
import { COMMENT_NODE, domTypeOf } from '../core/inspect/markup-tree';
import { checkNoArguments } from '../core/options/checks';
import { toSerializer } from '../core/serializer/to-serializer';
import { DROP } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';
import { classesIn, isClassAttribute, renameClasses } from './class-list';

const ATTRIBUTE = /^(?:data-v-[\da-f]{7,8}(?:-s)?$|_ngcontent-|_nghost-|ng-version$)/;
const CLASS = /^(?:ng-star-inserted|ng-tns-[\w-]+)$/;
const ANCHOR =
  /^(?:|\[|\]|v-if|teleport (?:start|end|anchor)|container|ng-container|bindings=\{.*\})$/s;

const isScopingClass = (name: string): boolean => CLASS.test(name);

/**
 * Removes Vue's and Angular's scoping attributes, scoping classes and anchor comments.
 *
 * ```ts
 * removeFrameworkAttributes();
 * // <p data-v-7ba5bd90=""><!--v-if--></p> prints <p />
 * ```
 */
export function removeFrameworkAttributes(...none: []): Serializer {
  checkNoArguments('removeFrameworkAttributes', none);
  return toSerializer({
    name: 'removeFrameworkAttributes',
    stage: 'place',
    claims: isObject,
    change(value, place) {
      if (place.link === 'child') {
        const isComment = domTypeOf(value) === COMMENT_NODE;
        return isComment && ANCHOR.test((value as Comment).data) ? DROP : undefined;
      }
      if (place.attribute === undefined) return undefined;
      if (!isClassAttribute(place)) return ATTRIBUTE.test(place.attribute) ? DROP : undefined;
      const hasAny = typeof value === 'string' && value.includes('ng-');
      return hasAny && classesIn(value).every(isScopingClass) ? DROP : undefined;
    },
    find: (text, place) =>
      isClassAttribute(place) && text.includes('ng-')
        ? renameClasses(
            text,
            classesIn(text).map((name) => (isScopingClass(name) ? '' : name)),
          )
        : undefined,
  });
}
