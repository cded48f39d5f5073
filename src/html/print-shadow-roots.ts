import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';

/**
 * Prints what open shadow roots hold. The other rules apply inside.
 *
 * ```ts
 * printShadowRoots();
 * // <x-card /> becomes <x-card>
 * //                      #shadow-root
 * //                        <slot />
 * //                    </x-card>
 * ```
 */
export function printShadowRoots(options: EditionOption = {}): Serializer {
  checkOptions('printShadowRoots', options, { edition: anEdition });
  return toSerializer({ name: 'printShadowRoots', opensShadowRoots: true });
}
