import { normalizeSymbols } from '../../src';
import { check, SAME } from '../support/text-cases';

describe('normalizeSymbols', () => {
  check(normalizeSymbols(), [
    ['√ a\n  × b\n‼ c', '✓ a\n  ✕ b\n⚠ c'],
    ['✔ a\n✓ a\n✖ b\n✕ b', '✓ a\n✓ a\n✕ b\n✕ b'],
    ['  \x1b[32m√\x1b[39m a', '  \x1b[32m✓\x1b[39m a'],
    ['3 × 4 is √ 144', SAME],
    ['√2\n×', SAME],
  ]);
});
