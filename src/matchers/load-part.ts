/* eslint-disable @typescript-eslint/no-require-imports */
const PARTS: Record<string, () => unknown> = {
  aria: () => require('../parts/aria'),
  diff: () => require('../parts/diff'),
  'file-rules': () => require('../parts/file-rules'),
  files: () => require('../parts/files'),
  'key-value': () => require('../parts/key-value'),
  markdown: () => require('../parts/markdown'),
  yaml: () => require('../parts/yaml'),
};

export function loadPart<Part>(name: string): Part {
  return PARTS[name]!() as Part;
}
