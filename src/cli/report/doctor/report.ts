import { basename } from 'node:path';
import { relativePath } from '../../../files/builtins';
import type { Noise } from '../../diagnosis/differences';
import type { Doubt, Finding } from '../../diagnosis/diagnose';
import type { OtherFailure } from '../../sources/test-run/collect';
import type { RunnerName } from '../../sources/test-run/find-runner';
import type { Failing } from '../../sources/snapshot';

/** Code for one place. */
export interface Suggestion {
  /** Says where it goes. */
  heading: string;
  /** The tests whose assertions it is for. */
  tests: string[];
  lines: string[];
  isSetup: boolean;
}

export interface Report {
  runner: RunnerName;
  hasSetupFile: boolean;
  findings: Finding[];
  suggestions: Suggestion[];
  unwritten: number;
  otherFailures: OtherFailure[];
}

export const shortPath = (file: string): string => relativePath(process.cwd(), file);

/** Such as `users.test.ts › creates a user`. A file's name or a number tells which snapshot. */
export function titleOf({ file, project, test, name, path }: Failing): string {
  const number = name === test ? '1' : (/ (\d+)$/.exec(name)?.[1] ?? '1');
  const later = number === '1' ? '' : ` (snapshot ${number})`;
  const which = path ? ` (${basename(path)})` : later;
  return `${project ? `[${project}] ` : ''}${shortPath(file)} › ${test}${which}`;
}

export function labelsOf({ kinds, label }: Noise): string[] {
  return label === undefined ? kinds.map((kind) => kind.label) : [label];
}

const DOUBTS: Record<Doubt, string> = {
  unreadable:
    "It may be noise, but a serializer or matcher prints it in a way the doctor can't check.",
  'would-hide':
    'Each mask for it would hide a real change. Settle that change, then run the doctor again.',
  'no-mask': 'No ready mask makes the runs agree. Try replaceText(), or make the value steady.',
};

export function noteOn({ snapshot, doubt }: Finding): string | undefined {
  if (snapshot.format === 'properties') return "Its property matchers don't hold.";
  if (doubt) return DOUBTS[doubt];
  return snapshot.again === undefined ? 'Only one of the two runs reached it.' : undefined;
}
