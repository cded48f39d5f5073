import { RulePass } from '../rules/rule-pass';
import { rootPlace } from '../rules/place';
import { rebuild, type RebuildOptions } from '../walk/rebuild';
import type { Pass, Rule } from '../rules/rule';

/** Takes parts out of a value. It returns the result and leaves its input alone. */
export interface Filter {
  apply(value: unknown): unknown;
}

/** Rewrites parts of a value. It returns the result and leaves its input alone. */
export interface Redaction {
  apply(value: unknown): unknown;
}

export function applyRules(rules: readonly Rule[], value: unknown): unknown {
  return applyPass(new RulePass(rules), value);
}

export function applyPass(pass: Pass, value: unknown, options?: RebuildOptions): unknown {
  const place = rootPlace(value);
  if (!pass.keeps(place)) return undefined;
  place.onlyIfFilled = false;
  return rebuild(place, pass, options);
}
