import { aString, checkArgument } from '../core/options/checks';
import { captureTree, checkAriaRoot, type AriaSubject } from './capture/capture';
import { withinDepth } from './depth';
import { matchTree, type AriaMatch } from './match/match';
import { parseTemplate } from './template/parse';

/**
 * Matches an element, a fragment or a document against an ARIA template.
 *
 * ```ts
 * // <h1>3 items</h1><button>Place Order</button>
 * matchAria(cart, '- heading /\\d+ items/\n- button "Checkout"');
 * // { pass: false, resolved: '- heading /\\d+ items/\n- button "Place Order"' }
 * ```
 */
export function matchAria(element: AriaSubject, template: string): AriaMatch {
  const root = checkAriaRoot('matchAria', element);
  checkArgument('matchAria', 'template', template, aString);
  return withinDepth('matchAria', () =>
    matchTree(captureTree(root), parseTemplate('matchAria', template)),
  );
}
