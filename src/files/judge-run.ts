import fs from 'node:fs';
import { counted } from '../core/options/counted';
import { usageError } from '../core/options/errors';
import { path } from './builtins';
import type { RunSummary } from './evidence';
import { judge, type SharedFile } from './obsolete';
import { INDEX_NAME, readIndex, updateIndex } from './snapshot-index';
import { clearAbandoned } from './temporary-files';
import type { Log } from './usage-log';
import { DOCTOR_DIR_VARIABLE } from './watcher';

export type ObsoletePolicy = 'warn' | 'fail' | 'delete';

export interface RunReport {
  /** For the terminal. Empty when all is well. */
  text: string;
  fails: boolean;
}

/** Judges a finished run, deletes what the policy says, and brings the index up to date. */
export function judgeRun(run: RunSummary, log: Log, policy: ObsoletePolicy): RunReport {
  if (process.env[DOCTOR_DIR_VARIABLE]) return { text: '', fails: false };
  const known = readIndex(run.root);
  clearAbandoned(run.root);
  const { entries, obsolete, shared, waiting, silent } = judge(run, log, known);
  const deleted = new Set(policy === 'delete' ? obsolete : []);
  for (const file of deleted) remove(run.root, file);
  const kept = entries.filter(({ file }) => !deleted.has(file));
  updateIndex(run.root, known, kept);
  return {
    text:
      listObsolete(obsolete, policy) +
      listShared(shared) +
      listWaiting(waiting) +
      listSilent(silent),
    fails:
      shared.some(({ contentDiffers }) => contentDiffers) ||
      (policy === 'fail' && obsolete.length + shared.length > 0),
  };
}

function remove(root: string, file: string): void {
  try {
    fs.rmSync(path.resolve(root, file), { force: true });
  } catch (cause) {
    const { message } = cause as Error;
    throw usageError(`couldn't delete ${file} (${message}). Check its permissions.`, { cause });
  }
}

function listObsolete(files: readonly string[], policy: ObsoletePolicy): string {
  const what = counted(files.length, 'obsolete snapshot file');
  return policy === 'delete'
    ? section(`deleted ${what}:`, files)
    : section(`${what}. Delete what no test needs, or set { obsolete: 'delete' }:`, files);
}

function listShared(shared: readonly SharedFile[]): string {
  return section(
    `${counted(shared.length, 'snapshot file')} claimed by several test files. Give each its own "name" option:`,
    shared.map(
      ({ file, testFiles, contentDiffers }) =>
        `${file}: ${testFiles.join(', ')}${contentDiffers ? ' (with different content)' : ''}`,
    ),
  );
}

function listWaiting(waiting: ReadonlyMap<string, string[]>): string {
  const nameOf = (project: string): string => project || 'the default config, or an older index';
  const lines = [...waiting].map(([file, owners]) => `${file}: ${owners.map(nameOf).join(', ')}`);
  return section(
    `kept ${counted(lines.length, 'unused snapshot file')} for projects that didn't run. If one is gone for good, take it out of ${INDEX_NAME}, or delete its files:`,
    lines,
  );
}

function listSilent(testFiles: readonly string[]): string {
  return section(
    `kept the snapshots of ${counted(testFiles.length, 'test file')} that didn't say what was used. Make snapsmith/jest or snapsmith/vitest the first setup file:`,
    testFiles,
  );
}

function section(title: string, lines: readonly string[]): string {
  if (lines.length === 0) return '';
  return `\nsnapsmith: ${title}\n${lines.map((line) => `  ${line}\n`).join('')}`;
}
