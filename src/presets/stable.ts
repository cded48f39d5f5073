import { combine } from '../core/combine';
import { checkNoArguments } from '../core/options';
import type { Serializer } from '../core/serializer';
import { NOISE_KINDS } from './noise';

/**
 * The masks that most projects need: UUIDs, dates, paths, terminal colours, generated ids, class
 * hashes and framework attributes.
 *
 * ```ts
 * stable();
 * // { id: randomUUID(), at: new Date() } prints { "at": "[Date]", "id": "[UUID_1]" }
 * ```
 */
export function stable(...none: []): Serializer {
  checkNoArguments('stable', none);
  return combine(...NOISE_KINDS.filter((kind) => kind.inStable).map((kind) => kind.create()));
}
