import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { checkOptions } from '../core/options/checks';
import { escapeRegExp, findAll } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Span } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';

export interface MaskPathsOptions {
  /** The folder that prints as `<root>`. By default the working directory. */
  root?: string;
}

const NAME_CHARACTER = '\\p{L}\\p{N}\\p{M}_~%+\\-';
// Not the tail of a longer path or URL, nor a closing tag. A colour code or `\n` may stand before.
const STARTS = `(?:(?<![${NAME_CHARACTER}./\\\\<)\\]}*])|(?<=file://|\\x1b\\[[\\d;]{0,24}m|\\\\[nt]))`;
const ENDS = `(?![${NAME_CHARACTER}@]|\\.[${NAME_CHARACTER}])`;

const WINDOWS_FOLDER = /^(?:[a-z]:[\\/]|\\\\)/i;
const WINDOWS_SEPARATOR = '(?:\\\\{1,2}|/)';
const WINDOWS_STEP = /(\\{1,2}|\/)(?:[^\s"'`<>|?*:\\/]+|$)/y;
const PNPM_STORE =
  /(?<=node_modules[\\/]{1,2})\.pnpm[\\/]{1,2}[^\s\\/]+[\\/]{1,2}node_modules[\\/]{1,2}/g;

interface Folder {
  write(): string;
  path: string;
}

/** A folder under each of its names: on macOS the temporary one lies behind a link. */
function namesOf(label: string, folder: string | undefined): Folder[] {
  const names = new Set([folder]);
  try {
    names.add(fs.realpathSync(folder!));
  } catch {
    // A folder that doesn't exist here is still masked under the name that was given.
  }
  return [...names].flatMap((name) => {
    const trimmed = name?.replace(/[\\/]+$/, '') ?? '';
    return /[\\/]/.test(trimmed) ? [{ write: () => label, path: trimmed }] : [];
  });
}

function patternOf(folder: string): string {
  const isWindows = WINDOWS_FOLDER.test(folder);
  const segments = folder.split(isWindows ? /[\\/]/ : '/').map((segment) => {
    const drive = isWindows && /^([a-z]):$/i.exec(segment)?.[1];
    if (drive) return `(?:(?<=file://)/)?[${drive.toLowerCase()}${drive.toUpperCase()}](?::|%3A)`;
    const spellings = new Set([segment, encodeURI(segment).replace(/[#?]/g, encodeURIComponent)]);
    return `(?:${[...spellings].map(escapeRegExp).join('|')})`;
  });
  return segments.join(isWindows ? WINDOWS_SEPARATOR : '/');
}

/** Adds a span for each backslash in the rest of a Windows path, and returns where the path ends. */
function addSeparators(text: string, folder: string, from: number, spans: Span[]): number {
  // Where backslashes are doubled, as in JSON, a single one starts an escape.
  const isEscaped = folder.includes('\\\\', 2);
  WINDOWS_STEP.lastIndex = from;
  for (let step = WINDOWS_STEP.exec(text); step; step = WINDOWS_STEP.exec(text)) {
    if (isEscaped && step[1] === '\\') break;
    spans.push({ start: step.index, end: step.index + step[1]!.length, write: () => '/' });
    from = WINDOWS_STEP.lastIndex;
  }
  return from;
}

/**
 * Masks the project's, the home and the temporary folder, and pnpm's store, in any text.
 *
 * ```ts
 * maskPaths();
 * // '/home/ada/shop/src/a.ts' prints "<root>/src/a.ts"
 * ```
 */
export function maskPaths(options: MaskPathsOptions = {}): Serializer {
  checkOptions('maskPaths', options, {
    root: { wants: 'the path of a folder', accepts: (v) => typeof v === 'string' && v !== '' },
  });
  const { root = process.cwd() } = options;
  const folders = [
    ...namesOf(
      '<root>',
      WINDOWS_FOLDER.test(root) || root.startsWith('/') ? root : path.resolve(root),
    ),
    ...namesOf('<home>', os.homedir()),
    ...namesOf('<tmp>', os.tmpdir()),
  ].sort((a, b) => b.path.length - a.path.length);
  const choices = folders.map((folder) => `(${patternOf(folder.path)})`).join('|') || '(?!)';
  const pattern = new RegExp(`${STARTS}(?:${choices})${ENDS}`, 'gu');
  // Most texts hold no folder, and this says so several times faster.
  const hint = new RegExp(choices);

  return toSerializer({
    name: 'maskPaths',
    find(text) {
      const inStore = text.includes('.pnpm')
        ? findAll(text, PNPM_STORE, () => () => '')
        : undefined;
      if (!hint.test(text)) return inStore;
      const spans = inStore ?? [];
      pattern.lastIndex = 0;
      for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
        const folder = folders.find((_, index) => match[index + 1] !== undefined)!;
        const end = pattern.lastIndex;
        spans.push({ start: match.index, end, write: folder.write });
        if (WINDOWS_FOLDER.test(folder.path))
          pattern.lastIndex = addSeparators(text, match[0], end, spans);
      }
      return spans.sort((a, b) => a.start - b.start);
    },
  });
}
