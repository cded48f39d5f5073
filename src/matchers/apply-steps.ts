// Runs the filters, redactions and masks of a file snapshot.
import { usageError } from '../core/options/errors';
import type { Numbers } from '../core/rules/numbering';
import type { Place } from '../core/rules/place';
import { partsOf, rulesAmong } from '../core/rules/brand';
import type { Rule } from '../core/rules/rule';
import { RulePass } from '../core/rules/rule-pass';
import { holdsWrapper, insideWrapper, scopeOf, wrap } from '../core/rules/scope';
import { nothingSelected } from '../core/selectors/nothing-selected';
import { applyPass, type Filter } from '../core/serializer/apply';
import { isOverrun, repeatsOf } from '../core/walk/repeats';
import type { Storage } from '../core/walk/storage';

export interface Step extends Filter {
  /** For the default steps: files are stored on which they never reached into instances. */
  skipsHiddenParts?: boolean;
}

export interface Target {
  matcher: string;
  storage?: Storage;
  /** Set if the value holds wrappers: the numbers that their own rules have given out. */
  numbers?: Numbers;
}

/** One pass of our rules, or a step of the user's own. */
interface Stage {
  step: Step;
  rules: Rule[];
}

/** With more repeats than this in a stage, it is worth asking whether later ones cut them away. */
const REPEATS_BEFORE_LOOKING_AHEAD = 100_000;

/**
 * Calls `runSteps` on a value that may hold wrappers of `withRules` and `withoutRules`. Their own
 * rules go first. They then stay in the value, to keep rules off it, until the last step is over.
 */
export function withWrappersOpened(
  steps: readonly Step[],
  received: unknown,
  target: Target,
  runSteps: (value: unknown, target: Target) => unknown,
): unknown {
  try {
    if (!holdsWrapper(received)) return runSteps(received, target);
  } catch (error) {
    if (error !== MET_WRAPPER) throw error;
  }
  const numbers: Numbers = new Map();
  const first = new RulePass(unwrappersOf(steps), { numbers: () => numbers });
  const value = applyPass(first, received, {
    storage: target.storage,
    keepsUnreadable: true,
    // What a wrapper's rule has written is final, though a filter may still drop it.
    rewrap: (result, place) =>
      place.written ? wrap({ value: result, added: [], keeps: isFilter }) : rewrap(result, place),
  });
  return withoutWrappers(runSteps(value, { ...target, numbers }), target);
}

/** Breaks off a pass that meets a wrapper which only a getter or `toJSON` gives. */
const MET_WRAPPER = Symbol('met a wrapper');

function startOver(): never {
  throw MET_WRAPPER;
}

const isFilter = (rule: Rule): boolean => rule.stage === 'filter';

function rewrap(value: unknown, place: Place): unknown {
  const keeps = scopeOf(place.wrapper)?.keeps;
  return keeps ? wrap({ value, added: [], keeps }) : value;
}

function withoutWrappers(value: unknown, { storage }: Target, seen?: typeof rewrap): unknown {
  return applyPass(new RulePass([]), value, { storage, rewrap: seen });
}

/** A step of the user's own gets plain data, and only a wrapper around all of it can be put back. */
function runOwnStep(step: Step, value: unknown, target: Target, rulesFollow: boolean): unknown {
  if (!target.numbers) return step.apply(value);
  const plain = withoutWrappers(value, target, (part, place) => {
    const keeps = place.parent && scopeOf(place.wrapper)?.keeps;
    if (!rulesFollow || !keeps || keeps === isFilter) return part;
    throw usageError(
      `${target.matcher}() can't follow a part in withoutRules() through a step of your own, so the rules after that step would change it. Put your step last, or apply it before you wrap the part.`,
    );
  });
  return insideWrapper(value, () => step.apply(plain));
}

function unwrappersOf(steps: readonly Step[]): Rule[] {
  return steps.flatMap((step) => rulesAmong(partsOf(step) ?? [])).filter((rule) => rule.unwraps);
}

/** Applies steps in order. Text masks in a row share a pass, so none reads what another wrote. */
export function applySteps(steps: readonly Step[], value: unknown, target: Target): unknown {
  const stages = stagesOf(steps);
  const unwrappers = unwrappersOf(steps);
  // Else a filter would walk a live response, with its sockets and credentials.
  if (unwrappers.length > 0) value = run(unwrappers, value, { ...target, storage: undefined });

  while (stages.length > 0) {
    const { step, rules } = stages.shift()!;
    if (rules.length === 0) {
      const rulesFollow = stages.some((stage) => stage.rules.length > 0);
      value = runOwnStep(step, value, target, rulesFollow);
      continue;
    }
    const own = step.skipsHiddenParts ? { ...target, storage: undefined } : target;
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

function run(rules: Rule[], value: unknown, target: Target, maxRepeats?: number): unknown {
  // Each stage counts on from the wrappers' numbers, but not from another stage's.
  const numbers = (): Numbers =>
    new Map(Array.from(target.numbers ?? [], ([series, given]) => [series, new Map(given)]));
  const pass = new RulePass(rules, { numbers });
  repeatsOf(pass, maxRepeats);
  const result = applyPass(pass, value, {
    storage: target.storage,
    rewrap: target.numbers ? rewrap : startOver,
  });
  for (const rule of rules) {
    const selectors = rule.unmatched?.(pass);
    if (selectors) throw nothingSelected(target.matcher, selectors, value, target.storage);
  }
  return result;
}
