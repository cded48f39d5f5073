import type { Pending } from '../../../src/cli/review/pending';
import type { Home } from '../../../src/cli/sources/protocol';

export function pending(
  home: Home,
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
    text,
    home,
    seen: new Map(),
  };
}
