// What the remedies share whose pattern is learnt from the part of a text that varies.
import { escapeRegExp } from '../../../../core/rules/patterns';
import type { ShapePools } from '../../patterns/shape-pools';
import type { Remedies, Remedy, Traits } from '../remedy';

export interface Learning {
  pools: ShapePools;
  remedies: Remedies;
}

/** For a remedy that is made from a pattern for a whole value. */
export function sparing(
  source: string,
  remedy: (source: string) => Remedy,
): Pick<Traits, 'sparing'> {
  return {
    sparing: (texts) =>
      remedy(`^(?!${texts.map((text) => `${escapeRegExp(text)}$`).join('|')})${source.slice(1)}`),
  };
}
