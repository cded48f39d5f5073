import { Place, rootPlace } from '../../core/rules/place';
import { elementOf } from '../read/stand-ins';
import { Masks } from './masks/masks';
import { codeOf, NOISE_KINDS } from './masks/noise-kinds';
import { plainNodeAt, type Node } from './value-tree';

const masks = new Masks();

/**
 * The fewest masks under which two texts print alike, as code. None if no masks do that.
 * `attribute` is the name of the attribute whose values they are.
 */
export function masksThatRemove(before: string, after: string, attribute?: string): string[] {
  const kinds = masks.explain(nodeOf(before, attribute), nodeOf(after, attribute), NOISE_KINDS);
  return (kinds ?? []).map((kind) => codeOf(kind));
}

function nodeOf(text: string, attribute: string | undefined): Node {
  if (attribute === undefined) return plainNodeAt(rootPlace(text));
  const element = rootPlace(elementOf('dom', 'div', [[attribute, text]], []));
  return plainNodeAt(Object.assign(new Place(element, 'other', attribute, text), { attribute }));
}
