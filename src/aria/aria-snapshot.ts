import { captureTree, checkAriaRoot, type AriaRoot } from './capture/capture';
import { renderTree } from './template/render';

/**
 * The accessibility tree of an element, a fragment or a document, as Playwright prints it.
 *
 * ```ts
 * // <h1>Your Cart</h1>
 * ariaSnapshot(heading); // '- heading "Your Cart" [level=1]'
 * ```
 */
export function ariaSnapshot(element: AriaRoot): string {
  return renderTree(captureTree(checkAriaRoot('ariaSnapshot', element)));
}
