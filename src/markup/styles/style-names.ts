// What a class with rules in the document prints, under each value of `styles`.
import { Place } from '../../core/rules/place';
import type { Notes, Pass } from '../../core/rules/rule';
import { joinClasses, writeClass, type ClassName } from '../classes/class-list';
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
const fixedDigests = new WeakMap<StyleClass, string>();

const MAY_BE_NOISE = /url\(|_r_|«|\\:r/;

/** `onMask` is called where the CSS has an id or the like, whose number depends on the snapshot. */
function spellingFor(
  styleClass: StyleClass,
  { pass, place, byTable }: Surroundings,
  onMask?: () => void,
): Spelling {
  const masked = (text: string): string => {
    if (!MAY_BE_NOISE.test(text)) return text;
    onMask?.();
    const style = new Place(place.parent, 'other', 'style', text);
    style.attribute = 'style';
    return pass.maskText(text, style);
  };
  return {
    self: 'style',
    other(name) {
      const isReference = styleClass.index.referrers.get(name)?.has(styleClass.name);
      const renamed = isReference ? (notes: Notes) => referenceTo(name, notes) : byTable(name);
      if (renamed === undefined) return masked(name);
      onMask?.();
      return writeClass(renamed, pass);
    },
    value: ({ value }) => masked(value),
  };
}

function digestFor(styleClass: StyleClass, surroundings: Surroundings): string {
  let digest = fixedDigests.get(styleClass);
  if (digest !== undefined) return digest;
  let isFixed = true;
  const spelling = spellingFor(styleClass, surroundings, () => (isFixed = false));
  const css = writeStyles(styleClass, {
    ...spelling,
    value: (declaration) => canonicalValue({ ...declaration, value: spelling.value(declaration) }),
  });
  digest = css && digestOf(css);
  if (isFixed) fixedDigests.set(styleClass, digest);
  return digest;
}

function printedName(styleClass: StyleClass, surroundings: Surroundings): string {
  const number = surroundings.pass.numberOf('\0style', digestFor(styleClass, surroundings));
  const self = `style-${number}`;
  const printed = printedStyles(surroundings.pass);
  if (!printed.has(number))
    printed.set(
      number,
      writeStyles(styleClass, { ...spellingFor(styleClass, surroundings), self }),
    );
  return self;
}

export function styleName(
  styleClass: StyleClass,
  styles: Styles,
  surroundings: Surroundings,
): ClassName {
  const { name, label } = styleClass.words;
  if (styles === 'ignore') return name ?? label ?? styleClass.sheets[0]!.library.bare;
  const { pass } = surroundings;
  if (
    (fixedDigests.get(styleClass) ?? pass.preview(() => digestFor(styleClass, surroundings))) === ''
  )
    return name ?? '';
  return joinClasses(name ?? '', () =>
    styles === 'print' && pass.printsPreface
      ? printedName(styleClass, surroundings)
      : `style-${digestFor(styleClass, surroundings)}`,
  );
}
