import { flavourOf, type ReactMarkup } from '../core/inspect/markup-tree';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { mute, rootPlace } from '../core/rules/place';
import type { Pass, Rule } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';

const REACT_18 = Symbol.for('react.element');
const REACT_19 = Symbol.for('react.transitional.element');

/** React 19 gave the symbol of a context's consumer to its provider. */
const CONTEXT_IN_18 = new Map<unknown, symbol>([
  [Symbol.for('react.context'), Symbol.for('react.provider')],
  [Symbol.for('react.consumer'), Symbol.for('react.context')],
]);

type Tagged = { $$typeof?: symbol } | undefined;

function asReact18(element: ReactMarkup): object {
  const context = CONTEXT_IN_18.get((element.type as Tagged)?.$$typeof);
  const type = context ? { ...(element.type as object), $$typeof: context } : element.type;
  return { ...element, $$typeof: REACT_18, type };
}

/** `.apply()` and file snapshots have no runner's printer, and keep the element as it is. */
function runnerLacksReact19(pass: Pass): boolean {
  const sample = mute(rootPlace({ $$typeof: REACT_19, type: 'a', props: {} }), rule);
  return pass.printInline !== undefined && pass.printInline(sample) === undefined;
}

const rule: Rule = {
  name: 'printReactElements',
  objectsOnly: true,
  change(value, _, pass) {
    if (flavourOf(value) !== 'react' || (value as Tagged)?.$$typeof !== REACT_19) return undefined;
    if (!pass.memo(rule, () => pass.preview(() => runnerLacksReact19(pass)))) return undefined;
    return { kind: 'reshape', value: asReact18(value as ReactMarkup) };
  },
};

/**
 * Prints the elements of React 19 as JSX in a runner that doesn't know them, such as Jest 29.
 *
 * ```tsx
 * printReactElements();
 * // icon={{ "$$typeof": Symbol(react.transitional.element), "_owner": … }} prints icon={<Icon />}
 * ```
 */
export function printReactElements(options: EditionOption = {}): Serializer {
  checkOptions('printReactElements', options, { edition: anEdition });
  return toSerializer(rule);
}
