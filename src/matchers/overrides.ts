/** Runs a synchronous `action` while `target` has the given properties in place of its own. */
export function withOverrides<Target extends object, Result>(
  target: Target,
  overrides: Partial<Target>,
  action: () => Result,
): Result {
  const before = Object.keys(overrides).map(
    (key) => [key, Object.getOwnPropertyDescriptor(target, key)] as const,
  );
  Object.assign(target, overrides);
  try {
    return action();
  } finally {
    for (const [key, descriptor] of before) {
      if (descriptor) Object.defineProperty(target, key, descriptor);
      else Reflect.deleteProperty(target, key);
    }
  }
}
