import { isObject } from '../core/inspect/kinds';
import { lazy } from '../core/loading/lazy';
import { aListOf, aRegExp, checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { findAll, nameTester } from '../core/rules/patterns';
import type { Span } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import { cached } from './cached';
import { classesIn } from './classes/class-list';
import { IdReader } from './ids/id-reader';
import { spotFinder } from './ids/id-spots';
import { Survey } from './survey';

export interface MaskGeneratedIdsOptions extends EditionOption {
  /** More generated ids: each id that one of these matches is numbered as a whole. */
  patterns?: readonly RegExp[];
}

/**
 * Numbers the ids that React, Vue, Svelte, Angular and component libraries generate. Links between
 * elements stay checked, and ids that a person chose stay as they are.
 *
 * ```ts
 * maskGeneratedIds({ edition: 3 });
 * // <label for=":r5:" /><input id=":r5:" /> prints <label for="id-1" /><input id="id-1" />
 * ```
 */
export function maskGeneratedIds(options: MaskGeneratedIdsOptions = {}): Serializer {
  checkOptions('maskGeneratedIds', options, { edition: anEdition, patterns: aListOf(aRegExp) });
  const { edition = 1, patterns = [] } = options;
  const isUsersOwn = nameTester(patterns);
  const reader = lazy(() => new IdReader(edition));
  const mayHaveIdInClass = cached((text) =>
    classesIn(text).some((name) => isUsersOwn(name) || reader().mayBeInClass(name)),
  );
  const spotOf = lazy(() => spotFinder(edition, mayHaveIdInClass));
  return toSerializer({
    name: 'maskGeneratedIds',
    readsMarkup: true,
    claims: isObject,
    find(text, place, pass) {
      const spot = place && spotOf()(text, place);
      if (!spot) return undefined;
      const survey = (): Survey => Survey.around(place, pass);
      // An id in the markup may look like ours. Its number is skipped, or the two would print alike.
      const isFree = (number: number): boolean => !survey().hasId(`id-${number}`);
      const spans: Span[] = [];
      const mask = (start: number, part: string, identity: string): void => {
        const end = start + part.length;
        // A digit that a person appended must not become part of our number.
        const gap = /\d/.test(text[end] ?? '') ? '~' : '';
        spans.push({
          start,
          end,
          write: () => `id-${pass.numberOf('\0id', identity, isFree)}${gap}`,
        });
      };
      findAll(text, spot.tokens, ({ 0: id, index }) => {
        if (isUsersOwn(id) && (!spot.needsIdForPatterns || survey().hasId(id))) {
          mask(index, id, id);
        } else {
          for (const part of reader().partsAt(id, spot, place.attribute, survey))
            mask(index + part.start, part.text, part.identity);
        }
        return undefined;
      });
      return spans.length > 0 ? spans : undefined;
    },
  });
}
