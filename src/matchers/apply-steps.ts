// Runs the filters, redactions and masks of a file snapshot.
import { partsOf, rulesAmong } from '../core/rules/brand';
import type { Rule } from '../core/rules/rule';
import { RulePass } from '../core/rules/rule-pass';
import { applyPass, type Filter } from '../core/serializer/apply';
import { isOverrun, repeatsOf } from '../core/walk/repeats';
import type { Storage } from '../core/walk/storage';
import { nothingSelected } from './nothing-selected';

export interface Step extends Filter {
  /** For the default steps: files are stored on which they never reached into instances. */
  skipsHiddenParts?: boolean;
}

export interface Target {
  matcher: string;
  storage?: Storage;
}

/** One pass of our rules, or a step of the user's own. */
interface Stage {
  step: Step;
  rules: Rule[];
}

/** With more repeats than this in a stage, it is worth asking whether later ones cut them away. */
const REPEATS_BEFORE_LOOKING_AHEAD = 100_000;

/** Applies steps in order. Text masks in a row share a pass, so none reads what another wrote. */
export function applySteps(steps: readonly Step[], value: unknown, target: Target): unknown {
  const stages = stagesOf(steps);
  const unwrappers = stages.flatMap(({ rules }) => rules.filter((rule) => rule.unwraps));
  // Else a filter would walk a live response, with its sockets and credentials.
  if (unwrappers.length > 0) value = applyPass(new RulePass(unwrappers), value);

  while (stages.length > 0) {
    const { step, rules } = stages.shift()!;
    if (rules.length === 0) {
      value = step.apply(value);
      continue;
    }
    const own = step.skipsHiddenParts ? { matcher: target.matcher } : target;
    const next = stages.findIndex((stage) => stage.rules.length === 0);
    const ahead = stages.slice(0, next < 0 ? undefined : next);
    let result = ahead.length > 0 ? unlessRepetitive(rules, value, own) : undefined;
    if (!result && ahead.length > 0) {
      // In one pass, no rule walks what another cuts.
      result = unlessRepetitive(
        [...rules, ...ahead.flatMap((stage) => stage.rules)],
        value,
        target,
      );
      if (result) stages.splice(0, ahead.length);
    }
    value = result ? result.value : run(rules, value, own);
  }
  return value;
}

function stagesOf(steps: readonly Step[]): Stage[] {
  const masksText = (rules: Rule[]): boolean => rules.some((rule) => rule.find ?? rule.clean);
  const stages: Stage[] = [];
  for (const step of steps) {
    const rules = rulesAmong(partsOf(step) ?? []);
    const last = stages.at(-1);
    if (last && masksText(last.rules) && masksText(rules)) last.rules.push(...rules);
    else stages.push({ step, rules });
  }
  return stages;
}

function unlessRepetitive(
  rules: Rule[],
  value: unknown,
  target: Target,
): { value: unknown } | undefined {
  try {
    return { value: run(rules, value, target, REPEATS_BEFORE_LOOKING_AHEAD) };
  } catch (error) {
    if (isOverrun(error)) return undefined;
    throw error;
  }
}

function run(rules: Rule[], value: unknown, target: Target, mostRepeats?: number): unknown {
  const pass = new RulePass(rules);
  repeatsOf(pass, mostRepeats);
  const result = applyPass(pass, value, { storage: target.storage });
  for (const rule of rules) {
    const selectors = rule.unmatched?.(pass);
    if (selectors) throw nothingSelected(target.matcher, selectors, value, target.storage);
  }
  return result;
}
