export interface FilePathResolverParams {
  /** The test file, from `testDir`, without its first `__tests__` and its `.test.ts` ending. */
  testPath: string;
  /** The titles of the `describe` blocks, then the test's own. */
  titlePath: string[];
  name?: string;
}

/** Returns a path without an extension, inside the validation folder. */
export type FilePathResolver = (params: FilePathResolverParams) => string;

/** In the test `named snapshots`, `{ name: 'one' }` gives `named_snapshots/one`. The default. */
export function resolveNameAsFile({ testPath, titlePath, name }: FilePathResolverParams): string {
  let path = testPath;
  for (const title of name === undefined ? titlePath : [...titlePath, name]) {
    const segment = toSegment(title);
    path += path && segment ? `/${segment}` : segment;
  }
  return path;
}

/** In the test `named snapshots`, `{ name: 'one' }` gives `named_snapshots_one`. */
export function resolveNameAsFileSuffix({ name, ...test }: FilePathResolverParams): string {
  const path = resolveNameAsFile(test);
  return name === undefined ? path : `${path}_${toSegment(name)}`;
}

// These are the names that `@cronn/vitest-file-snapshots` gives, so that its files stay in use.
function toSegment(title: string): string {
  return (/[^ -~]/.test(title) ? withoutEmoji(title) : title)
    .replace(/[!"#$%'()*+/<>?[\\\]`{|}~]/g, '')
    .replace(/[\s,.:;_]+/g, '_');
}

function withoutEmoji(text: string): string {
  // From a string, because a literal would have its Unicode tables built when this file loads.
  const keycap = '[0-9]\\ufe0f?\\u20e3';
  const emoji = `${keycap}|\\p{Extended_Pictographic}|(?![0-9])\\p{Emoji_Component}`;
  return text.replace(new RegExp(emoji, 'gu'), '');
}
