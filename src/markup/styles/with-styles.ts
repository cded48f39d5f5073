import { isReactMarkup } from '../../core/inspect/markup-tree';
import { joined, type ClassName } from '../classes/class-list';
import {
  componentLabel,
  emotionLabel,
  isEmotionTarget,
  isStyledHash,
  isStyledNumber,
} from '../../shapes/classes/style-classes';
import { LONGEST_CHAIN } from '../classes/without-hashes';
import { fiberOf } from '../react-fiber';
import type { Survey } from '../survey';
import type { SheetsInReach } from './sheets-in-reach';
import { referenceTo, styleName, type Styles, type Surroundings } from './style-names';

export interface StyledMarkup extends Surroundings {
  sheets: SheetsInReach;
  survey: Survey;
}

const isRenderedByReact = (element: object): boolean => fiberOf(element) !== undefined;

/**
 * styled-components writes no rule for empty styles. That tells only where it has rendered the
 * element itself: markup from a server has no rules here either, and may have any styles.
 */
function hasEmptyStyles(name: string, { sheets, place }: StyledMarkup): boolean {
  if (!isStyledHash(name)) return false;
  const element = place.parent?.value as object;
  if (isReactMarkup(element) || isRenderedByReact(element)) return true;
  return sheets.scopes.some((scope) =>
    [...scope.querySelectorAll(`.${name}`)].some(isRenderedByReact),
  );
}

/** The new name of each class of an element that has to do with generated styles. */
export function withStyles(
  classes: readonly string[],
  styles: Styles,
  markup: StyledMarkup,
): (ClassName | undefined)[] {
  const { sheets } = markup;
  const hasStyled = sheets.hasStyledComponents;
  const isStyledAt = (index: number): boolean => {
    const next = classes
      .slice(index + 1, index + LONGEST_CHAIN)
      .find((name) => !name.includes('sc-'));
    return sheets.find(next ?? '')?.sheets[0]!.library.followsComponent === true;
  };
  const labelAt = (name: string, index: number): string | undefined => {
    const isMixed = hasStyled && /[A-Z]/.test(name);
    if (!isMixed && !name.includes('sc-')) return undefined;
    return componentLabel(name, () => (isMixed && name.startsWith('sc-')) || isStyledAt(index));
  };
  const hasEmotion = (): boolean =>
    classes.some(
      (name) =>
        name === 'css-0' ||
        sheets.find(name)?.sheets[0]!.library.isPrefixed ||
        emotionLabel(name) !== undefined,
    );
  // Each class of a styled component may be followed by one for its styles.
  let due = 0;
  const nameAt = (name: string, index: number): ClassName | undefined => {
    const own = sheets.find(name);
    const mayBeWord = own?.sheets[0]!.library.followsComponent && !isStyledHash(name);
    if (own && !own.isComponent && (!mayBeWord || (due > 0 && isStyledNumber(name)))) {
      due--;
      return styleName(own, styles, markup);
    }
    const label = labelAt(name, index) ?? (own?.isComponent ? name : undefined);
    if (label !== undefined) {
      due = Math.max(due, 0) + 1;
      return own ? joined(label, styleName(own, styles, markup)) : label;
    }
    if (due > 0 && hasStyled && hasEmptyStyles(name, markup)) {
      due--;
      return '';
    }
    due = 0;
    return name.startsWith('e') && isEmotionTarget(name) && hasEmotion()
      ? ''
      : sheets.nameByTitle(name);
  };
  return classes.map((name, index) => {
    const renamed = nameAt(name, index);
    if (renamed === undefined || styles === 'ignore') return renamed;
    if (!sheets.isReferredTo(name, markup.survey)) return renamed;
    return joined(renamed, (notes) => referenceTo(name, notes));
  });
}

/** Whether a class is, by its shape alone, a hash of its element's own styles. */
export function isStyleHash(name: string, classes: readonly string[]): boolean {
  if (emotionLabel(name) !== undefined) return true;
  const before = classes.slice(0, Math.max(classes.indexOf(name), 0));
  return isStyledHash(name) && before.some((other) => componentLabel(other, () => false));
}
