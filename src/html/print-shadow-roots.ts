import { checkNoArguments } from '../core/options/checks';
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
export function printShadowRoots(...none: []): Serializer {
  checkNoArguments('printShadowRoots', none);
  return toSerializer({ name: 'printShadowRoots', opensShadowRoots: true });
}
