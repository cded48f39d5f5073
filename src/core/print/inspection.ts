// Lets `review` see what our rules do to a print. It has its own copy of this module, so the
// request hangs on the global object.
import { sharedSettings } from '../options/settings';
import type { Rule } from '../rules/rule';

export interface Inspection {
  skipsRules?: boolean;
  /** `what` is the same object if the rule is asked about one value twice. */
  onChange?(rule: Rule, what: object): void;
}

const shared = (): { inspection?: Inspection } => sharedSettings<{ inspection: Inspection }>();

export const currentInspection = (): Inspection | undefined => shared().inspection;

function inspect<Result>(inspection: Inspection, print: () => Result): Result {
  const before = currentInspection();
  shared().inspection = inspection;
  try {
    return print();
  } finally {
    shared().inspection = before;
  }
}

/** Runs the runner's `print` with none of our rules, not even those of `withRules`. */
export function printWithoutRules(print: () => string): string {
  return inspect({ skipsRules: true }, print);
}

/** Runs the runner's `print`, and gives how many values each factory's rules changed in it. */
export function countChanges(print: () => unknown): Map<string, number> {
  const changed = new Map<string, Set<object>>();
  const onChange: Inspection['onChange'] = ({ name }, what) => {
    changed.set(name, (changed.get(name) ?? new Set<object>()).add(what));
  };
  inspect({ onChange }, print);
  return new Map(Array.from(changed, ([name, values]) => [name, values.size]));
}
