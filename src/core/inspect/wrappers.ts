import { flavourOf } from './markup-tree';

/** A wrapper is known by its members, and `in` runs no getter of any other object. */
function keyOfNode(value: object): 'element' | 'nativeElement' | undefined {
  try {
    if ('findAll' in value && 'exists' in value && 'html' in value && 'element' in value)
      return 'element';
    const isAngular =
      'nativeElement' in value && ('detectChanges' in value || 'triggerEventHandler' in value);
    return isAngular ? 'nativeElement' : undefined;
  } catch {
    // A Proxy that refuses questions.
    return undefined;
  }
}

/** The DOM node behind a Vue Test Utils wrapper, or behind an Angular fixture or debug element. */
export function wrappedNodeOf(value: unknown): Node | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const key = keyOfNode(value);
  const node: unknown = key && Reflect.get(value, key);
  return flavourOf(node) === 'dom' ? (node as Node) : undefined;
}
