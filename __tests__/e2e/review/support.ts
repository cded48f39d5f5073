import { expectStatus, isJest, Project, type Runner } from '../../support/project';
import { CLI, setupOption } from '../doctor/support';

interface Named {
  file: string;
  name: string;
}

export interface Listing {
  changes: { id: string; where: string; from: string; to: string; snapshots: Named[] }[];
  added: Named[];
  new?: (Named & { id: string; text: string })[];
  unwritable?: (Named & { reason: string })[];
  otherFailures?: object[];
  written?: Named[];
  heldBack?: (Named & { by: string[] })[];
  skipped?: (Named & { reason: string })[];
}

/** Starts a test file. The values change once `CHANGED` is set, as it is in every review. */
export const PRELUDE = `const old = !process.env.CHANGED;
const kind = old ? 'primary' : 'brand';
const total = old ? 40 : 45;
`;

export const CHANGED = { CHANGED: '1' };

export const setupOf = (runner: Runner) =>
  setupOption(runner, isJest(runner) ? 'snapsmith/jest' : 'snapsmith/vitest');

export const review = (project: Project, args: string[] = []) =>
  project.exec([CLI, 'review', ...args], CHANGED);

export function listing(project: Project, args: string[] = [], status = 1): Listing {
  const run = review(project, ['--json', ...args]);
  expectStatus(run, status);
  return JSON.parse(run.stdout);
}

export const idOf = ({ changes }: Listing, to: string) =>
  changes.find((change) => change.to.includes(to))!.id;

export const namesOf = (snapshots: Named[] = []) => snapshots.map(({ name }) => name).sort();
