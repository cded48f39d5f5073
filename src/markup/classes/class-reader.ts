import { rowsOf, type Edition } from '../../core/options/edition';
import { classShapes } from '../../shapes/classes/class-shapes';
import type { ClassName } from './class-list';

export const LONGEST_GENERATED = 300;

/** Gives a class of the table without its hash, and nothing for any other. */
export type ClassReader = (name: string) => ClassName | undefined;

export function classReader(edition: Edition | undefined): ClassReader {
  const rows = rowsOf(classShapes(), edition);
  const read: ClassReader = (name) => {
    for (const { generated, isHash, isCounter } of rows) {
      const match = generated.exec(name);
      if (!match) continue;
      const { hash = '', kept = '', rest = '' } = match.groups!;
      if (isCounter) return (notes) => `${kept}-${notes.numberOf(`\0${kept}`, name)}`;
      if (!isHash || isHash(hash)) return kept + rest;
    }
    return undefined;
  };
  const known = new Map<string, ClassName | undefined>();
  return (name) => {
    if (name.length > LONGEST_GENERATED) return undefined;
    if (!known.has(name)) known.set(name, read(name));
    return known.get(name);
  };
}
