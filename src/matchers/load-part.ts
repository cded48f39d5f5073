/**
 * Loads `src/parts/<name>.ts` when it is first needed, so that a test file pays only for what it
 * uses. The build writes each part as CommonJS, the one format that loads synchronously.
 */
export function loadPart<Part>(name: string): Part {
  const file = `./part-${name}.cjs`;
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require(file) as Part;
}
