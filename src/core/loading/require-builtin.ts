/**
 * For Node before 20.16 and 22.3, which lacks `process.getBuiltinModule`. ES modules have no
 * `require`, so their build takes this from `#require-builtin` in package.json.
 */
export function requireBuiltin(name: string): unknown {
  return require(name);
}
