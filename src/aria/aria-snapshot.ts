import { captureTree, checkAriaRoot, type AriaSubject } from './capture/capture';
import { withinDepth } from './depth';
import { renderTree } from './template/render';

/**
 * The accessibility tree of an element, a fragment or a document, as Playwright prints it.
 *
 * ```ts
 * // <h1>Your Cart</h1>
 * ariaSnapshot(heading); // '- heading "Your Cart" [level=1]'
 * ```
 */
export function ariaSnapshot(element: AriaSubject): string {
  const root = checkAriaRoot('ariaSnapshot', element);
  return withinDepth('ariaSnapshot', () => renderTree(captureTree(root)));
}
