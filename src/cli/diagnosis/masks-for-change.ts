import { Place, rootPlace } from '../../core/rules/place';
import { elementOf } from '../read/stand-ins';
import { codeOf } from './calls';
import { Masks } from './masks/masks';
import { NOISE_KINDS } from './masks/noise-kinds';
import { plainNodeAt, type Node } from './value-tree';

const masks = new Masks();

/**
 * The fewest masks under which two texts print alike, as code. None if no masks do that.
 * `attribute` is the name of the attribute whose values they are.
 */
export function masksThatRemove(before: string, after: string, attribute?: string): string[] {
  const [from, to] = [nodeOf(before, attribute), nodeOf(after, attribute)];
  const kinds = masks.explain(from, to, NOISE_KINDS) ?? [];
  const isChange = kinds.some(
    (kind) => kind.mayBeSteady && masks.hasSteadyChange(kind, [from, to, to]),
  );
  return isChange ? [] : kinds.map((kind) => codeOf(kind.mask));
}

function nodeOf(text: string, attribute: string | undefined): Node {
  // In a printed element, each attribute has a line of its own.
  const whole = /^\s*[\w:.-]+="/.test(text) ? `<p ${text}>` : text;
  if (attribute === undefined) return plainNodeAt(rootPlace(whole));
  const element = rootPlace(elementOf('dom', 'div', [[attribute, text]], []));
  return plainNodeAt(Object.assign(new Place(element, 'other', attribute, text), { attribute }));
}
