import { partsOf, rulesAmong } from '../rules/brand';
import { RulePass } from '../rules/rule-pass';
import { rootPlace } from '../rules/place';
import { rebuild } from '../walk/rebuild';
import type { Rule } from '../rules/rule';

/** Takes parts out of a value. It returns the result and leaves its input alone. */
export interface Filter {
  apply(value: unknown): unknown;
}

/** Rewrites parts of a value. It returns the result and leaves its input alone. */
export interface Redaction {
  apply(value: unknown): unknown;
}

/** Whether `value` is one of our serializers, filters or redactions, from any copy of the package. */
export function isRule(value: unknown): value is Filter & Redaction {
  return partsOf(value) !== undefined;
}

export function applyRules(rules: readonly Rule[], value: unknown): unknown {
  const pass = new RulePass(rules);
  const place = rootPlace(value);
  if (!pass.keeps(place)) return undefined;
  place.onlyIfFilled = false;
  return rebuild(place, pass);
}

/** Applies steps in order. Text masks in a row share a pass, so none reads what another wrote. */
export function applySteps(steps: readonly (Filter | Redaction)[], value: unknown): unknown {
  let masks: Rule[] = [];
  const applyMasks = (): void => {
    if (masks.length > 0) value = applyRules(masks, value);
    masks = [];
  };
  for (const step of steps) {
    const rules = rulesAmong(partsOf(step) ?? []);
    if (rules.some((rule) => rule.find ?? rule.clean)) {
      masks.push(...rules);
    } else {
      applyMasks();
      value = step.apply(value);
    }
  }
  applyMasks();
  return value;
}
