/**
 * Puts off running a module until it is needed, so that a test file pays only for what it uses.
 *
 * ```ts
 * const yaml = lazy(() => require('./yaml') as typeof import('./yaml'));
 * yaml().formatYaml(value);
 * ```
 *
 * The build replaces such a `require` with a call into the same bundle. No file is loaded then, so
 * it works in a browser, under automock and while Jest refuses `require`.
 *
 * @__NO_SIDE_EFFECTS__
 */
export function lazy<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}
