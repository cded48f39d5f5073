import { flavourOf } from './markup-tree';

/**
 * The DOM node behind a Vue Test Utils wrapper, or behind an Angular fixture or debug element.
 * They are known by their members, and `in` runs no getter of any other object.
 */
export function wrappedNodeOf(value: unknown): Node | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  let node: unknown;
  if ('findAll' in value && 'exists' in value && 'html' in value && 'element' in value) {
    node = value.element;
  } else if (
    'nativeElement' in value &&
    ('detectChanges' in value || 'triggerEventHandler' in value)
  ) {
    node = value.nativeElement;
  }
  return flavourOf(node) === 'dom' ? (node as Node) : undefined;
}
