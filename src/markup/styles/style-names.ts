// What a class with rules in the document prints, under each value of `styles`.
import { Place } from '../../core/rules/place';
import type { Notes, Pass } from '../../core/rules/rule';
import { joined, written, type ClassName } from '../classes/class-list';
import type { ClassReader } from '../classes/class-reader';
import { canonicalValue } from './canonical-value';
import type { StyleClass } from './style-index';
import { digestOf, writeStyles, type Spelling } from './write-styles';

export type Styles = 'digest' | 'print' | 'ignore';

export interface Surroundings {
  pass: Pass;
  /** The class attribute. */
  place: Place;
  byTable: ClassReader;
}

/** A generated class that selectors refer to is numbered, there and on its elements alike. */
export function referenceTo(name: string, notes: Notes): string {
  return `ref-${notes.numberOf('\0ref', name)}`;
}

/** The CSS that stands above this snapshot, by the number of its class. */
export function printedStyles(notes: Notes): Map<number, string> {
  return notes.memo(printedStyles, () => new Map());
}

/** The digests that depend on nothing but the rules. An empty one is that of a class without any. */
const settled = new WeakMap<StyleClass, string>();

const MAY_BE_NOISE = /url\(|_r_|«|\\:r/;

function spellingFor(
  own: StyleClass,
  { pass, place, byTable }: Surroundings,
  onAsk?: () => void,
): Spelling {
  const masked = (text: string): string => {
    if (!MAY_BE_NOISE.test(text)) return text;
    onAsk?.();
    const style = new Place(place.parent, 'other', 'style', text);
    style.attribute = 'style';
    return pass.maskText(text, style);
  };
  return {
    self: 'style',
    other(name) {
      const isReference = own.index.referrers.get(name)?.has(own.name);
      const renamed = isReference ? (notes: Notes) => referenceTo(name, notes) : byTable(name);
      if (renamed === undefined) return masked(name);
      onAsk?.();
      return written(renamed, pass);
    },
    value: ({ value }) => masked(value),
  };
}

function digestFor(own: StyleClass, around: Surroundings): string {
  let digest = settled.get(own);
  if (digest !== undefined) return digest;
  let isSettled = true;
  const spelling = spellingFor(own, around, () => (isSettled = false));
  const css = writeStyles(own, {
    ...spelling,
    value: (declaration) => canonicalValue({ ...declaration, value: spelling.value(declaration) }),
  });
  digest = css && digestOf(css);
  if (isSettled) settled.set(own, digest);
  return digest;
}

function printedName(own: StyleClass, around: Surroundings): string {
  const number = around.pass.numberOf('\0style', digestFor(own, around));
  const self = `style-${number}`;
  const printed = printedStyles(around.pass);
  if (!printed.has(number))
    printed.set(number, writeStyles(own, { ...spellingFor(own, around), self }));
  return self;
}

export function styleName(own: StyleClass, styles: Styles, around: Surroundings): ClassName {
  const { name, label } = own.words;
  if (styles === 'ignore') return name ?? label ?? own.sheets[0]!.library.bare;
  const { pass } = around;
  if ((settled.get(own) ?? pass.preview(() => digestFor(own, around))) === '') return name ?? '';
  return joined(name ?? '', () =>
    styles === 'print' && pass.printsPreface
      ? printedName(own, around)
      : `style-${digestFor(own, around)}`,
  );
}
