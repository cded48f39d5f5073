// A second look at changes in ids and classes that no mask explains. All runs agree on them, yet a
// counter or a hash may have made them.
import { lazy } from '../../../core/loading/lazy';
import { classesIn } from '../../../markup/classes/class-list';
import {
  isComponentClass,
  isDigest,
  styleClassesAmong,
} from '../../../shapes/classes/style-classes';
import { holdsIds, pointsAtId } from '../../../shapes/ids/id-attributes';
import { isClassList } from '../../compare/edits/class-edits';
import { attributesIn } from '../masks/markup-in-text';
import type { Masks } from '../masks/masks';
import { MACHINE_KINDS } from '../masks/noise-kinds';
import { withText, type Value } from '../value';
import { noiseIn, type Findings, type RealChange } from './findings';

/** An id with another number: `for="field-3"` that is now `for="field-17"`. */
interface Renumbering {
  attribute: string;
  from: string;
  to: string;
}

export const COUNTER = /(?<=[\p{L}_:-])\d+(?![\p{L}\d])/gu;

const prefixOf = (id: string): string => id.slice(0, id.search(COUNTER));

/**
 * A counter moves when something else has rendered earlier. That is likely noise where a link moved
 * with the id, or its name says that it is generated. A lone `step-3` that is now `step-4` is unclear.
 */
export function findMovedCounters(root: Value, findings: Findings): void {
  const byChange = new Map(findings.changes.map((change) => [change, renumberingsIn(change)]));
  const all = [...byChange.values()].flat();
  const step = ({ from, to }: Renumbering): string => `${from} ${to}`;
  const ofOwners = new Set(all.filter(({ attribute }) => attribute === 'id').map(step));
  const isGenerated = (one: Renumbering): boolean =>
    /generat|auto|uid|uniq/i.test(one.to) || (pointsAtId(one.attribute) && ofOwners.has(step(one)));
  const prefixes = new Set(all.filter(isGenerated).map(({ to }) => prefixOf(to)));
  const words = lazy(() => new Set(root.shown.split(/[\s"'#\\]+/)));

  findings.changes = findings.changes.filter((change) => {
    const own = byChange.get(change)!;
    if (own.length === 0) return true;
    if (own.every(({ to }) => prefixes.has(prefixOf(to)))) {
      const ids = own.map(({ to }) => to);
      findings.noise.push(noiseIn(change.versions!, { what: 'counter', likely: true, ids }));
      return false;
    }
    // Where the old id is still named, a link to it has broken.
    if (own.every(({ attribute, from }) => attribute === 'id' && !words().has(from))) {
      change.doubt = 'counter';
    }
    return true;
  });
}

/** None unless the numbers of ids are all that has changed. */
function renumberingsIn({ texts, versions }: RealChange): Renumbering[] {
  if (!texts || !versions || texts[0].replace(/\d+/g, '0') !== texts[1].replace(/\d+/g, '0'))
    return [];
  const before = idsIn(withText(versions.stored, texts[0]));
  const after = idsIn(withText(versions.received[0], texts[1]));
  if (before.rest !== after.rest) return [];
  const changed = after.ids
    .map(({ attribute, id }, at) => ({ attribute, from: before.ids[at]!.id, to: id }))
    .filter(({ from, to }) => from !== to);
  const isCounted = ({ from, to }: Renumbering): boolean =>
    from.replace(COUNTER, '') === to.replace(COUNTER, '') && /\p{L}/u.test(prefixOf(to));
  return changed.every(isCounted) ? changed : [];
}

/** The ids in a value, and its text without them. */
function idsIn(value: Value): { ids: { attribute: string; id: string }[]; rest: string } {
  const attributes = attributesIn(value).filter((one) => holdsIds(one.name, one.value));
  const ids = attributes.flatMap(({ name, value }) =>
    (value.match(/[^\s#]+/g) ?? []).map((id) => ({ attribute: name, id })),
  );
  const between = attributes.map(({ end }, at) => value.text.slice(end, attributes[at + 1]?.start));
  return { ids, rest: value.text.slice(0, attributes[0]?.start) + between.join('') };
}

/**
 * Marks the changes of a style hash, such as `css-13xtzji`. A component's id or label goes into the
 * hash too, so where one of those has changed, the hashes say nothing about the styles.
 */
export function markStyleHashes(changes: readonly RealChange[], masks: Masks): void {
  const differ = (a: string[], b: string[]): boolean => a.join() !== b.join();
  const found = changes.flatMap((change) => {
    if (!change.texts || !change.versions) return [];
    const before = styleClassesIn(change.versions.stored);
    const after = styleClassesIn(change.versions.received[0]);
    const isRenamed =
      before.names.length === after.names.length && differ(before.names, after.names);
    const isRehashed =
      before.hashes.length > 0 && after.hashes.length > 0 && differ(before.hashes, after.hashes);
    return isRehashed || isRenamed ? [{ change, before, after, isRenamed, isRehashed }] : [];
  });
  const isAnyRenamed = found.some(({ isRenamed }) => isRenamed);
  for (const { change, before, after, isRehashed } of found) {
    if (isAnyRenamed && masks.explain(before.rest(), after.rest(), MACHINE_KINDS))
      change.doubt = 'styles';
    else if (isRehashed && !isAnyRenamed)
      change.styles = [...before.hashes, ...after.hashes].every(isDigest) ? 'digest' : 'hash';
  }
}

/** `rest` gives the value without those classes. */
function styleClassesIn(value: Value): { hashes: string[]; names: string[]; rest(): Value } {
  const lists = attributesIn(value).filter(({ name }) => isClassList(name));
  const found = lists.map((list) => styleClassesAmong(classesIn(list.value)));
  const [hashes, names] = [found.flatMap((one) => one.hashes), found.flatMap((one) => one.names)];
  const generated = new Set([...hashes, ...names.filter(isComponentClass)]);
  const rest = (): Value =>
    withText(
      value,
      value.text.replace(/[\w-]+/g, (word) => (generated.has(word) ? '' : word)),
    );
  return { hashes, names, rest };
}
