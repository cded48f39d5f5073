// As much of React's private state as the masks read. Where it is missing, less is masked.

export interface Hook {
  memoizedState?: unknown;
  next?: Hook;
}

export interface Fiber {
  type?: { prototype?: { isReactComponent?: object } };
  /** The parent. */
  return?: Fiber;
  /** For a function component, its first hook. */
  memoizedState?: Hook;
}

/** React DOM leaves one on each element that it has rendered. */
export function fiberOf(element: object): Fiber | undefined {
  const key = Object.keys(element).find((name) =>
    /^__react(?:Fiber|InternalInstance)\$/.test(name),
  );
  return key === undefined ? undefined : (element as Record<string, Fiber>)[key];
}
