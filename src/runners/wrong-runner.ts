import { usageError } from '../core/options/errors';

export function isInVitest(): boolean {
  return '__vitest_worker__' in globalThis;
}

/** Every Jest environment has this mark. */
function isInJest(): boolean {
  return Symbol.for('jest-native-promise') in globalThis;
}

function remedy(): string {
  if (isInVitest()) return 'This is Vitest: put "snapsmith/vitest" in setupFiles.';
  if (isInJest()) return 'This is Jest: put "snapsmith/jest" in setupFilesAfterEnv.';
  return 'In another runner, give the serializers of "snapsmith" to expect.addSnapshotSerializer(), or make text with printer() of "snapsmith/print". See docs/runners.md.';
}

/** For a setup entry that was loaded outside its runner. */
export function wrongRunner(entry: 'jest' | 'vitest'): Error {
  const runner = entry === 'jest' ? 'Jest' : 'Vitest';
  return usageError(`"snapsmith/${entry}" works only in ${runner}'s tests. ${remedy()}`);
}
