import type { Pending } from '../../../src/cli/review/pending';
import type { Location } from '../../../src/cli/sources/protocol';

export function pending(
  location: Location,
  stored: string | undefined,
  text: string,
  name = 'a 1',
): Pending {
  return {
    file: 'a.test.js',
    name,
    before: stored ?? '',
    after: text,
    stored,
    isNew: stored === undefined,
    text,
    location,
    seen: new Map(),
  };
}
