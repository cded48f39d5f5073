import type { Kind } from '../inspect/kinds';
import { define, distinguisher, isHidden } from './copy';
import { HOLE } from './entries';
import type { Entry } from './storage';

/** Puts the entries into an empty copy of `original`. */
export function fill(copy: object, original: object, kind: Kind, entries: Entry[]): object {
  if (kind === 'list') return fillList(copy as unknown[], original, entries);
  const distinct = distinguisher();
  for (const [key, value] of entries) {
    if (kind === 'set') Set.prototype.add.call(copy, distinct(value));
    else if (kind === 'map') Map.prototype.set.call(copy, distinct(key), value);
    else {
      const hidden = kind === 'error' && isHidden(original, key as PropertyKey);
      define(copy, distinct(key) as PropertyKey, value, !hidden);
    }
  }
  return copy;
}

function fillList(copy: unknown[], original: object, entries: Entry[]): object {
  copy.length = entries.length;
  entries.forEach(([, value], index) => {
    if (value !== HOLE) copy[index] = value;
  });
  if (!ArrayBuffer.isView(original) || copy.some((item) => typeof item !== 'number')) return copy;
  const typed = (original.constructor as Float64ArrayConstructor).from(copy as number[]);
  // A Float32Array holds the nearest number, but a Uint8Array would make 300 into 44.
  const fits = typed.every(
    (item, index) => Object.is(item, copy[index]) || item === Math.fround(copy[index] as number),
  );
  return fits ? typed : copy;
}
