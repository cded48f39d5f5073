import { isObject } from '../core/inspect/kinds';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { outline } from './outline';
import { view } from './view';

interface Tab {
  name: unknown;
  active?: unknown;
  focused?: unknown;
}

type Layout = { size?: unknown } & (
  { type: 'row' | 'column'; children: Layout[] } | { type: 'tabs'; tabs: Tab[] }
);

/** Every node must fit, since the drawing has no way to show one that doesn't. */
function isLayout(root: unknown): root is Layout {
  if (!isObject(root) || typeof root.type !== 'string') return false;
  const nodes = new Set<unknown>([root]);
  for (const node of nodes) {
    if (!isObject(node)) return false;
    const { type, children, tabs } = node;
    if ((type === 'row' || type === 'column') && Array.isArray(children)) {
      for (const child of children) nodes.add(child);
    } else if (
      type !== 'tabs' ||
      !Array.isArray(tabs) ||
      !tabs.every((tab) => isObject(tab) && 'name' in tab)
    ) {
      return false;
    }
  }
  return true;
}

function markOf({ active, focused }: Tab): string {
  // A masked flag arrives as a text such as `Any<Boolean>`, which is shown in place of the mark.
  const unknown = [focused, active].filter((flag) => typeof flag === 'string');
  if (unknown.length > 0) return ` ${unknown.join(' ')}`;
  return focused ? '**' : active ? '*' : '';
}

function labelOf(node: Layout): string {
  const amount = typeof node.size === 'number' ? `${node.size}%` : node.size;
  const size = amount === undefined || amount === null ? '' : ` (${String(amount)})`;
  if (node.type !== 'tabs') return node.type + size;
  const tabs = node.tabs.map((tab) => String(tab.name) + markOf(tab));
  return `[${tabs.join(', ')}]${size && ` ${size}`}`;
}

/**
 * Draws nested rows, columns and tabs. `*` marks an active tab, `**` the focused one.
 *
 * ```ts
 * asciiLayout();
 * // prints row
 * //        | [Files, Search*]  (30%)
 * //        | [Editor**]  (70%)
 * ```
 */
export function asciiLayout(options: EditionOption = {}): Serializer {
  checkOptions('asciiLayout', options, { edition: anEdition });
  const render = (root: Layout): string[] =>
    outline(root, {
      label: labelOf,
      children: (node) => (node.type === 'tabs' ? [] : node.children),
      guides: () => ['| ', '| '],
    });
  return view('asciiLayout', isLayout, render, options.edition);
}
