import { aFunction, checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import type { ViewDefinition } from './define-view';
import { outline } from './outline';
import { view } from './view';

export interface AsciiTreeOptions<Node> extends EditionOption {
  /** Whether a value is the root of such a tree. */
  test: ViewDefinition<Node>['test'];
  label: (node: Node) => string;
  children: (node: Node) => Iterable<Node> | null | undefined;
}

/**
 * Draws any tree with box lines.
 *
 * ```ts
 * asciiTree({ test: isFolder, label: (f) => f.name, children: (f) => f.entries });
 * // prints src
 * //        ├── a.ts
 * //        └── b.ts
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function asciiTree<Node = any>(options: AsciiTreeOptions<Node>): Serializer {
  const functions = { test: aFunction, label: aFunction, children: aFunction };
  checkOptions('asciiTree', options, { ...functions, edition: anEdition }, Object.keys(functions));
  const { test, label, children, edition } = options;
  const render = (root: Node): string[] =>
    outline(root, {
      label: (node) => String(label(node)),
      children: (node) => [...(children(node) ?? [])],
      guides: (isLast) => (isLast ? ['└── ', '    '] : ['├── ', '│   ']),
    });
  return view('asciiTree', test, render, edition);
}
