import { anInteger, checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { mute, Place, samePlace } from '../core/rules/place';
import { toSerializer } from '../core/serializer/to-serializer';
import { verbatim, type Rule } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';
import { Shapes, textOf } from './repeat-shapes';

export interface CollapseRepeatsOptions extends EditionOption {
  /** How many of each run to show. By default 3. */
  keep?: number;
}

function more(count: number, { parent, link, key }: Place): Place {
  return Object.assign(new Place(parent, link, key, verbatim(`… ${count} more`)), {
    written: true,
  });
}

/**
 * Shortens each run of siblings or array items of one shape to its first few.
 *
 * ```ts
 * collapseRepeats({ keep: 2 });
 * // [1, 2, 3, 4, 5, null] prints [1, 2, … 3 more, null]
 * ```
 */
export function collapseRepeats(options: CollapseRepeatsOptions = {}): Serializer {
  checkOptions('collapseRepeats', options, { edition: anEdition, keep: anInteger(1) });
  const { keep = 3 } = options;
  const rule: Rule = {
    name: 'collapseRepeats',
    readsMarkup: true,
    children(places, pass) {
      if (places.length <= keep) return places;
      const shapes = pass.memo(rule, () => new Shapes(pass));
      const shown: Place[] = [];
      let spaces: Place[] = [];
      let runShape: number | undefined;
      let runLength = 0;
      const endRun = (): void => {
        if (runLength > keep) shown.push(more(runLength - keep, places[0]!));
        runLength = 0;
      };
      for (const place of places) {
        const text = place.link === 'child' ? textOf(place.value) : undefined;
        // The white space between tags doesn't end a run; other text is never part of one.
        if (text?.trim() === '') {
          spaces.push(place);
          continue;
        }
        const shape =
          text === undefined ? shapes.of(mute(samePlace(place, place.source), rule)) : NaN;
        if (shape === undefined) continue;
        if (shape !== runShape) endRun();
        runShape = shape;
        if (++runLength <= keep) shown.push(...spaces, place);
        spaces = [];
      }
      endRun();
      return shown.concat(spaces);
    },
  };
  return toSerializer(rule);
}
