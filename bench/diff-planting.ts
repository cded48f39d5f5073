// Makes one of a commit's own edits at one more place, by searching text alone.
import { keyOf, type Edit } from '../src/cli/compare/edits/edit';
import { editsBetween } from '../src/cli/compare/edits/edits-between';
import type { Pair } from '../src/cli/compare/group/change';
import { groupChanges } from '../src/cli/compare/group/group-changes';
import { groupBy } from '../src/core/lists';

const MAX_SNAPSHOTS = 100;
const MAX_PLANTINGS = 8;

const pattern = (text: string) => text.replace(/[^\w\s]/g, '\\$&').replace(/\s+/g, '\\s+');

/** The later text, with the edit also made where the same word still stands before its old text. */
function planted({ before, after }: Pair, { splices }: Edit): string | undefined {
  const [first, ...more] = splices.toSorted((a, b) => a.start - b.start || a.order - b.order);
  if (!first) return undefined;
  let { end, text } = first;
  for (const next of more)
    [end, text] = [next.end, text + before.slice(end, next.start) + next.text];
  const { start } = first;
  if (end - start + text.length > 500) return undefined;
  const lead = /\S+\s*$/.exec(before.slice(Math.max(0, start - 40), start))?.[0];
  if (!lead) return undefined;
  const [old, next] = [
    before.slice(start, end),
    /^\s*\S{0,3}/.exec(before.slice(end, end + 200))![0],
  ];
  const untouched = `(?<=${pattern(lead)})(?!${pattern(text + next)})${pattern(old)}(?=${pattern(next)})`;
  const result = after.replace(new RegExp(untouched), () => text);
  return result === after ? undefined : result;
}

/** For some edits that three or more snapshots have: whether the planted one became a change of its own. */
export function plantIn(commit: Pair[]): { edit: Edit; isApart: boolean; isFirst: boolean }[] {
  const step = Math.ceil(commit.length / MAX_SNAPSHOTS);
  const pairs = commit.filter((_, at) => at % step === 0);
  const found = pairs.flatMap((pair) =>
    editsBetween(pair.before, pair.after).map((edit) => ({ pair, edit })),
  );
  const results = [];
  for (const [key, same] of groupBy(found, ({ edit }) => keyOf(edit))) {
    const holders = [...groupBy(same, ({ pair }) => pair).values()];
    if (holders.length < 3 || results.length === MAX_PLANTINGS) continue;
    for (const own of holders.slice(0, 10)) {
      const { pair, edit } = own[0]!;
      const after = planted(pair, edit);
      const edits = after ? editsBetween(pair.before, after) : [];
      if (edits.filter((one) => keyOf(one) === key).length !== own.length + 1) continue;
      const odd = { ...pair, after: after! };
      const changes = groupChanges(pairs.map((one) => (one === pair ? odd : one)));
      const at = changes.findIndex(
        ({ snapshots, edits }) =>
          snapshots.length === 1 && snapshots[0] === odd && edits.some((one) => keyOf(one) === key),
      );
      results.push({ edit, isApart: at >= 0, isFirst: at === 0 });
      break;
    }
  }
  return results;
}
