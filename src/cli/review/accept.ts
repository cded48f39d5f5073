// Writes the snapshots whose changes are all accepted, once a second run has confirmed them.
import { runAgain, type Run, type Suite } from '../sources/test-run/run-tests';
import type { SnapFile } from '../sources/test-run/snap-files';
import { findPending } from './find-pending';
import type { Pending, Refusal } from './pending';
import { settle, type Decisions, type HeldBack, type Step } from './steps';
import { readSources, writeSnapshots } from './write/write-snapshots';

export interface Outcome {
  written: Pending[];
  heldBack: (HeldBack & { varies: boolean })[];
  skipped: Refusal[];
  /** The `.snap` files whose conflict or header is mended, and those where that failed. */
  repaired: SnapFile[];
  refusedFiles: Map<SnapFile, string>;
}

const DOCTOR = "If its code hasn't changed, it varies from run to run: see snapsmith doctor.";
const HAS_WARNING = 'It has a warning, so --accept all leaves it out. To accept it, give its id.';
const WITH_OTHERS = "It moves with the other snapshots of its test, and one of them isn't written.";

export async function accept(
  suite: Suite,
  first: Run,
  steps: readonly Step[],
  decisions: Decisions,
  leftOut: ReadonlySet<Pending> = new Set(),
): Promise<Outcome> {
  const { accepted, heldBack } = settle(steps, decisions);
  const concerned = [...accepted, ...heldBack.map(({ snapshot }) => snapshot)];
  const sources = readSources(accepted);
  const second =
    concerned.length === 0
      ? first
      : await runAgain(suite, first, {
          title: 'Checking that nothing has moved on',
          snapshots: concerned.flatMap(({ seen }) => [...seen.values()]),
          detail: { locations: true },
        });
  const { pending } = findPending(second);
  const byId = new Map(pending.flatMap((one) => [...one.seen.keys()].map((id) => [id, one])));
  const now = ({ seen }: Pending): Pending | undefined =>
    [...seen.keys()].map((id) => byId.get(id)).find(Boolean);

  const reasons = new Map<Pending, string>();
  for (const shown of accepted) {
    const reason = leftOut.has(shown)
      ? HAS_WARNING
      : (shown.obstacle ?? whyMovedOn(shown, now(shown), second));
    if (reason !== undefined) reasons.set(shown, reason);
  }
  for (const shown of accepted) {
    if (!reasons.has(shown) && shown.together?.some((one) => reasons.has(one)))
      reasons.set(shown, WITH_OTHERS);
  }
  // The second run knows where an inline snapshot stands now.
  const confirmed = accepted.filter((shown) => !reasons.has(shown)).map((shown) => now(shown)!);
  const { indentsInline } = second;
  const trims = suite.runner.name === 'vitest';
  const calls = [...second.snapshots.values()].flatMap(({ location }) =>
    location?.kind === 'inline' ? location : [],
  );
  const { snapFiles } = first;
  const { refused, ...files } = writeSnapshots(confirmed, {
    sources,
    calls,
    snapFiles,
    indentsInline,
    trims,
  });
  return {
    written: confirmed.filter((snapshot) => !refused.has(snapshot)),
    heldBack: heldBack.map((held) => ({
      ...held,
      varies: (now(held.snapshot) ?? held.snapshot).text !== held.snapshot.text,
    })),
    skipped: [...reasons, ...refused].map(([{ file, name }, reason]) => ({ file, name, reason })),
    ...files,
  };
}

function whyMovedOn(shown: Pending, now: Pending | undefined, second: Run): string | undefined {
  if (!now) {
    const outcomes = [...shown.seen.keys()].map((id) => second.snapshots.get(id)?.outcome);
    return outcomes.includes('matched')
      ? 'It matched in a second run. If neither it nor its code has changed, it varies from run to run: see snapsmith doctor.'
      : "A second run didn't reach it.";
  }
  const replacesSame = JSON.stringify(now.replaces) === JSON.stringify(shown.replaces);
  if (now.stored !== shown.stored || now.location.file !== shown.location.file || !replacesSame) {
    return 'Its stored text has changed since it was shown. Review it again.';
  }
  if (now.text !== shown.text) return `A second run received another text. ${DOCTOR}`;
  return now.obstacle;
}
