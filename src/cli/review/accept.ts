// Writes the snapshots whose changes are all accepted, once a second run has confirmed them.
import { runAgain, type Run, type Suite } from '../sources/test-run/run-tests';
import { findPending, type Pending, type Refusal } from './pending';
import { settle, type Decisions, type HeldBack, type Step } from './steps';
import { readSources, writeSnapshots } from './write/write-snapshots';

export interface Outcome {
  written: Pending[];
  heldBack: (HeldBack & { varies: boolean })[];
  skipped: Refusal[];
}

const DOCTOR = "If its code hasn't changed, it varies from run to run: see snapsmith doctor.";

export async function accept(
  suite: Suite,
  first: Run,
  steps: readonly Step[],
  decisions: Decisions,
): Promise<Outcome> {
  const { accepted, heldBack } = settle(steps, decisions);
  const concerned = [...accepted, ...heldBack.map(({ snapshot }) => snapshot)];
  if (concerned.length === 0) return { written: [], heldBack: [], skipped: [] };

  const sources = readSources(accepted);
  const second = await runAgain(suite, first, {
    title: 'Checking that nothing has moved on',
    snapshots: concerned.flatMap(({ seen }) => [...seen.values()]),
    detail: 'locations',
  });
  const { pending } = findPending(second.snapshots);
  const byId = new Map(pending.flatMap((one) => [...one.seen.keys()].map((id) => [id, one])));
  const now = ({ seen }: Pending): Pending | undefined =>
    [...seen.keys()].map((id) => byId.get(id)).find(Boolean);

  const skipped: Refusal[] = [];
  const confirmed: Pending[] = [];
  for (const shown of accepted) {
    const reason = shown.obstacle ?? whyMovedOn(shown, now(shown), second);
    // The second run knows where an inline snapshot stands now.
    if (reason === undefined) confirmed.push(now(shown)!);
    else skipped.push({ file: shown.file, name: shown.name, reason });
  }
  const { indentsInline } = second;
  const trims = suite.runner.name === 'vitest';
  const calls = [...second.snapshots.values()].flatMap(({ location }) =>
    location?.kind === 'inline' ? location : [],
  );
  const refused = writeSnapshots(confirmed, { sources, calls, indentsInline, trims });
  return {
    written: confirmed.filter((snapshot) => !refused.has(snapshot)),
    heldBack: heldBack.map((held) => ({
      ...held,
      varies: (now(held.snapshot) ?? held.snapshot).text !== held.snapshot.text,
    })),
    skipped: [
      ...skipped,
      ...Array.from(refused, ([{ file, name }, reason]) => ({ file, name, reason })),
    ],
  };
}

function whyMovedOn(shown: Pending, now: Pending | undefined, second: Run): string | undefined {
  if (!now) {
    const outcomes = [...shown.seen.keys()].map((id) => second.snapshots.get(id)?.outcome);
    return outcomes.includes('matched')
      ? 'It matched in a second run. If neither it nor its code has changed, it varies from run to run: see snapsmith doctor.'
      : "A second run didn't reach it.";
  }
  if (now.stored !== shown.stored || now.location.file !== shown.location.file) {
    return 'Its stored text has changed since it was shown. Review it again.';
  }
  if (now.text !== shown.text) return `A second run received another text. ${DOCTOR}`;
  return now.obstacle;
}
