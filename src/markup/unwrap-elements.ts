import { flavourOf, FRAGMENT_NODE, isElement } from '../core/inspect/markup-tree';
import { aString, checkArgument, checkNoMore, checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { Place } from '../core/rules/place';
import type { Pass } from '../core/rules/rule';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { compileSelector } from './css-selector';

/** What stands for several nodes in each kind of markup. */
function fragmentOf(wrapper: unknown, nodes: unknown[]): unknown {
  switch (flavourOf(wrapper)) {
    case 'dom':
      return {
        constructor: { name: 'DocumentFragment' },
        nodeType: FRAGMENT_NODE,
        childNodes: nodes,
      };
    case 'react':
      return {
        ...(wrapper as object),
        type: Symbol.for('react.fragment'),
        props: { children: nodes },
      };
    default:
      return nodes;
  }
}

/**
 * Replaces the elements that a CSS selector matches by their children.
 *
 * ```ts
 * unwrapElements('.theme');
 * // <main><div class="theme"><p /></div></main> prints <main><p /></main>
 * ```
 */
export function unwrapElements(selector: string, options: EditionOption = {}): Serializer {
  if (typeof options === 'string')
    checkNoMore('unwrapElements', [options], 'Join selectors with a comma: "a, b".');
  checkOptions('unwrapElements', options, { edition: anEdition });
  checkArgument('unwrapElements', 'selector', selector, aString);
  const isWrapper = compileSelector('unwrapElements', selector);

  const unwrap = (places: Place[], pass: Pass): Place[] => {
    const kept: Place[] = [];
    const todo = places.toReversed();
    for (let place = todo.pop(); place; place = todo.pop()) {
      if (!isWrapper(place)) kept.push(place);
      else {
        const nodes = pass.childrenOf(place.value);
        for (let i = nodes.length - 1; i >= 0; i--)
          todo.push(new Place(place, 'child', i, nodes[i]));
      }
    }
    return kept;
  };

  return toSerializer({
    name: 'unwrapElements',
    stage: 'place',
    readsMarkup: true,
    children: (places, pass) => (places[0]!.link === 'child' ? unwrap(places, pass) : places),
    // A wrapper at the top of the markup has no parent to take its children.
    change(value, place, pass) {
      if (!isElement(value) || !isWrapper(place)) return undefined;
      const nodes = unwrap([place], pass).map((inner) => inner.value);
      const isOne = nodes.length === 1 && isElement(nodes[0]);
      return { kind: 'reshape', value: isOne ? nodes[0] : fragmentOf(value, nodes) };
    },
  });
}
