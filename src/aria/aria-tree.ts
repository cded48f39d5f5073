import { checkNoArguments } from '../core/options';
import type { Pass } from '../core/pass';
import { toSerializer } from '../core/plugin';
import type { Serializer } from '../core/serializer';
import { captureTree, isAriaRoot, type AriaRoot, type Views } from './capture/capture';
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
export function ariaTree(): Serializer;
export function ariaTree(...given: unknown[]): Serializer {
  checkNoArguments('ariaTree', given);
  return toSerializer({
    name: 'ariaTree',
    claims: isAriaRoot,
    draw(root, _place, pass) {
      const views = pass.memo<Views>(captureTree, () => new Map());
      const tree = captureTree(root as AriaRoot, views);
      return renderTree(pass.masksText ? tree.map((top) => masked(top, pass)) : tree).split('\n');
    },
  });
}

/** Masks in printed order, so that numbered placeholders count up from the top. */
function masked(child: AriaChild, pass: Pass): AriaChild {
  if (typeof child === 'string') return pass.maskText(child);
  // A name that is too long to print may be short enough once it is masked, or the reverse.
  const isPrinted = isPrintedName(pass.preview(() => pass.maskText(child.name)));
  const name = isPrinted ? pass.maskText(child.name) : '';
  const properties = { ...child.properties };
  for (const property of PROPERTY_NAMES) {
    const value = properties[property];
    if (value) properties[property] = pass.maskText(value);
  }
  const children = child.children.map((inner) => masked(inner, pass));
  return { ...child, name, properties, children };
}
