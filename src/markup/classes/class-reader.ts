import { rowsOf, type Edition } from '../../core/options/edition';
import { classShapes } from '../../shapes/classes/class-shapes';
import { cached } from '../cached';
import type { ClassName } from './class-list';

/** No tool makes a longer one, and some patterns are slow on it. */
export const MAX_CLASS_LENGTH = 300;

/** Gives a class of the table without its hash, and nothing for any other. */
export type ClassReader = (name: string) => ClassName | undefined;

export function classReader(edition: Edition | undefined): ClassReader {
  const rows = rowsOf(classShapes(), edition);
  return cached((name): ClassName | undefined => {
    if (name.length > MAX_CLASS_LENGTH) return undefined;
    for (const { generated, isHash, isCounter } of rows) {
      const match = generated.exec(name);
      if (!match) continue;
      const { hash = '', kept = '', rest = '' } = match.groups!;
      if (isCounter) return (notes) => `${kept}-${notes.numberOf(`\0${kept}`, name)}`;
      if (!isHash || isHash(hash)) return kept + rest;
    }
    return undefined;
  });
}
