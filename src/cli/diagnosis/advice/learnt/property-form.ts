import { escapeRegExp } from '../../../../core/rules/patterns';
import { replaceProperty } from '../../../../values/replace-property';
import { call } from '../../calls';
import type { Noise } from '../../differences';
import { widths } from '../../patterns/shape-pools';
import type { Choice, Remedy } from '../remedy';
import { sparing, type Learning } from './learning';

const LONGEST_FORM = 60;

/** `when` with the form of the whole value, so that its steady part stays checked. */
export function byPropertyForm(
  property: string,
  { all }: NonNullable<Noise['template']>,
  { pools, remedies }: Learning,
): Choice[] {
  const steady = [all[0]!.before, ...all.map(({ after }) => after)];
  const shapes = all.map((slot) => pools.shapeOf(slot));
  const isFree = steady.join('') === '' && shapes[0]!.placeholder === '[TEXT]';
  if (isFree || /\s/.test(steady.join('')) || steady.join('').length > LONGEST_FORM) return [];
  const placeholder = steady.map((text, at) => text + (shapes[at]?.placeholder ?? '')).join('');
  const numbered = (shapes.length === 1 && shapes[0]!.isUnique) || undefined;
  const remedy = (source: string): Remedy =>
    remedies.of(
      call({ replaceProperty }, { property, when: new RegExp(source), placeholder, numbered }),
      {
        effect: 'replace',
        needs: [property],
        placeholder,
        isNumbered: numbered,
        ...sparing(source, remedy),
      },
    );
  return widths(shapes).map((sources) => [
    remedy(`^${steady.map((text, at) => escapeRegExp(text) + (sources[at] ?? '')).join('')}$`),
  ]);
}
