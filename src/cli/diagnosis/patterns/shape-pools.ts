import { nameOf, type Noise } from '../differences';
import { anchorsOf } from './anchors';
import { formOf, shapeOf, sortOf, type Shape } from './shapes';
import type { Slot } from './template';

interface Pool {
  texts: string[];
  shape?: Shape;
}

/** Puts together the samples of slots that stand in like places, so that those get one pattern. */
export class ShapePools {
  private readonly poolOf = new Map<Slot, Pool>();

  constructor(noise: readonly Noise[]) {
    const pools = new Map<string, Pool>();
    for (const { template, place } of noise) {
      for (const slot of template?.all ?? []) {
        const { before, after } = anchorsOf(slot, 1);
        const where = /\p{L}/u.test(before) ? before : `${before}\0${after}\0${nameOf(place)}`;
        const key = `${slot.kind?.label ?? slot.isClock} ${sortOf(slot.texts)} ${where.replace(/\d+/g, '0')}`;
        if (!pools.has(key)) pools.set(key, { texts: [] });
        this.poolOf.set(slot, pools.get(key)!);
        pools.get(key)!.texts.push(...slot.texts);
      }
    }
  }

  shapeOf(slot: Slot): Shape {
    const pool = this.poolOf.get(slot)!;
    const given = slot.isClock ? { placeholder: '[TIME]' } : slot.kind?.shape;
    if (given?.source) return given as Shape;
    return (pool.shape ??= given
      ? formOf(pool.texts, given.placeholder!)
      : shapeOf(pool.texts, sortOf(slot.texts)));
  }
}

/** The sources of the shapes, and then the narrow ones if there are any. */
export function widths(shapes: readonly Shape[]): string[][] {
  const wide = shapes.map(({ source }) => source);
  return shapes.some(({ narrow }) => narrow)
    ? [wide, shapes.map((one) => one.narrow ?? one.source)]
    : [wide];
}
