import { isReactMarkup } from '../../core/inspect/markup-tree';
import { joinClasses, type ClassName } from '../classes/class-list';
import {
  componentLabel,
  emotionLabel,
  isEmotionTarget,
  isStyledHash,
  isStyledNumber,
} from '../../shapes/classes/style-classes';
import { MAX_EXTENDS } from '../classes/without-hashes';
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

/**
 * New names for those classes of an element that have to do with generated styles:
 * `['btn', 'sc-bdVaJa', 'kXyZab']` gives `[undefined, 'sc', 'style-blxu08x']`.
 */
export function withStyles(
  classes: readonly string[],
  styles: Styles,
  markup: StyledMarkup,
): (ClassName | undefined)[] {
  const { sheets } = markup;
  const hasStyled = sheets.hasStyledComponents;
  const isStyledAt = (index: number): boolean => {
    const next = classes
      .slice(index + 1, index + MAX_EXTENDS)
      .find((name) => !name.includes('sc-'));
    return sheets.find(next ?? '')?.sheets[0]!.library.followsComponent === true;
  };
  const labelAt = (name: string, index: number): string | undefined => {
    const hasCapital = hasStyled && /[A-Z]/.test(name);
    if (!hasCapital && !name.includes('sc-')) return undefined;
    return componentLabel(name, () => (hasCapital && name.startsWith('sc-')) || isStyledAt(index));
  };
  const hasEmotion = (): boolean =>
    classes.some(
      (name) =>
        name === 'css-0' ||
        sheets.find(name)?.sheets[0]!.library.isPrefixed ||
        emotionLabel(name) !== undefined,
    );
  // Each class of a styled component may be followed by one for its styles.
  let expectedHashes = 0;
  const nameAt = (name: string, index: number): ClassName | undefined => {
    const styled = sheets.find(name);
    const mayBeWord = styled?.sheets[0]!.library.followsComponent && !isStyledHash(name);
    if (
      styled &&
      !styled.isComponent &&
      (!mayBeWord || (expectedHashes > 0 && isStyledNumber(name)))
    ) {
      expectedHashes--;
      return styleName(styled, styles, markup);
    }
    const label = labelAt(name, index) ?? (styled?.isComponent ? name : undefined);
    if (label !== undefined) {
      expectedHashes = Math.max(expectedHashes, 0) + 1;
      return styled ? joinClasses(label, styleName(styled, styles, markup)) : label;
    }
    if (expectedHashes > 0 && hasStyled && hasEmptyStyles(name, markup)) {
      expectedHashes--;
      return '';
    }
    expectedHashes = 0;
    return name.startsWith('e') && isEmotionTarget(name) && hasEmotion()
      ? ''
      : sheets.nameByTitle(name);
  };
  return classes.map((name, index) => {
    const renamed = nameAt(name, index);
    if (renamed === undefined || styles === 'ignore') return renamed;
    if (!sheets.isReferredTo(name, markup.survey)) return renamed;
    return joinClasses(renamed, (notes) => referenceTo(name, notes));
  });
}
