// A new format is a row here. The compiler then asks for its method's type in each runner, for the
// function that makes its content, and for its reader on the command line.

interface FileMatcher {
  readonly format: string;
  /** Whether the matcher returns a promise. */
  readonly isAwaited: boolean;
  /** The option that takes masks. Registered serializers reach none of these matchers. */
  readonly masksOption: 'redactions' | 'normalizers' | undefined;
}

/** The file matchers that both runners get from us. */
export const FILE_MATCHERS = {
  toJsonSnapshot: { format: 'json', isAwaited: true, masksOption: 'redactions' },
  toYamlSnapshot: { format: 'yaml', isAwaited: true, masksOption: 'redactions' },
  toMarkdownSnapshot: { format: 'markdown', isAwaited: true, masksOption: 'redactions' },
  toMatchJsonFile: { format: 'json', isAwaited: false, masksOption: 'normalizers' },
  toMatchTextFile: { format: 'text', isAwaited: false, masksOption: 'normalizers' },
  toMatchBinaryFile: { format: 'binary', isAwaited: true, masksOption: undefined },
} as const satisfies Record<string, FileMatcher>;

export type FileMatcherName = keyof typeof FILE_MATCHERS;
export type FileFormat = (typeof FILE_MATCHERS)[FileMatcherName]['format'];
export type TextFormat = Exclude<FileFormat, 'binary'>;

export const FILE_MATCHER_NAMES = Object.keys(FILE_MATCHERS) as FileMatcherName[];

/** The row of a matcher. `toMatchFileSnapshot`, which Vitest has itself, has none. */
export function fileMatcher(name: string): (typeof FILE_MATCHERS)[FileMatcherName] | undefined {
  return Object.hasOwn(FILE_MATCHERS, name) ? FILE_MATCHERS[name as FileMatcherName] : undefined;
}
