import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Pass } from '../core/rules/rule';
import { Place } from '../core/rules/place';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { captureTree, isAriaRoot, type AriaRoot, type PageCache } from './capture/capture';
import { isPrintedName } from './template/literal';
import { renderTree } from './template/render';
import { PROPERTY_NAMES, type AriaChild } from './tree';

/**
 * Prints elements, fragments and documents as their accessibility tree. The registered masks apply
 * to names, texts and URLs.
 *
 * ```ts
 * expect.addSnapshotSerializer(ariaTree());
 * // <h1>Your Cart</h1> prints - heading "Your Cart" [level=1]
 * ```
 */
export function ariaTree(options: EditionOption = {}): Serializer {
  checkOptions('ariaTree', options, { edition: anEdition });
  return toSerializer({
    name: 'ariaTree',
    startsOwnLine: (options.edition ?? 1) >= 2,
    claims: isAriaRoot,
    draw(root, place, pass) {
      const cache = pass.memo<PageCache>(captureTree, () => new Map());
      const tree = captureTree(root as AriaRoot, cache);
      return renderTree(pass.masksText ? tree.map((top) => masked(top, place, pass)) : tree).split(
        '\n',
      );
    },
  });
}

/** Masks in printed order, so that numbered placeholders count up from the top. */
function masked(child: AriaChild, root: Place, pass: Pass): AriaChild {
  if (typeof child === 'string') return pass.maskText(child);
  // A name that is too long to print may be short enough once it is masked, or the reverse.
  const isPrinted = isPrintedName(pass.preview(() => pass.maskText(child.name)));
  const name = isPrinted ? pass.maskText(child.name) : '';
  const properties = { ...child.properties };
  for (const property of PROPERTY_NAMES) {
    const value = properties[property];
    if (!value) continue;
    properties[property] = pass.maskText(
      value,
      property === 'url' ? hrefIn(root, value) : undefined,
    );
  }
  const children = child.children.map((inner) => masked(inner, root, pass));
  return { ...child, name, properties, children };
}

/** Some masks, such as the one for generated ids, act only on a text that they know to be a link. */
function hrefIn(root: Place, url: string): Place {
  const place = new Place(root, 'other', 'href', url);
  place.attribute = 'href';
  return place;
}
