// What the text and the JSON of the doctor both say about one snapshot.
import { basename } from 'node:path';
import { diffLines } from '../../../core/diff/lines';
import { LATEST_EDITION } from '../../../core/options/edition';
import type { Place } from '../../../core/rules/place';
import { anchorsOf } from '../../doctor/advice/patterns';
import { addressOf, nameOf, type Doubt, type Noise } from '../../doctor/classify/findings';
import type { Diagnosis } from '../../doctor/diagnose';
import type { Failing } from '../../sources/snapshot';
import { shortPath } from '../short-path';

/** How the JSON names a snapshot. */
export function entryOf({ file, test, project, name, path }: Failing): object {
  return { file: shortPath(file), test, project, snapshot: path ? shortPath(path) : name };
}

/** Such as `users.test.ts › creates a user`. A file's name or a number tells which snapshot. */
export function titleOf({ file, project, test, name, path }: Failing): string {
  const number = name === test ? '1' : (/ (\d+)$/.exec(name)?.[1] ?? '1');
  const later = number === '1' ? '' : ` (snapshot ${number})`;
  const which = path ? ` (${basename(path)})` : later;
  return `${project ? `[${project}] ` : ''}${shortPath(file)} › ${test}${which}`;
}

/** The noise for which the report has advice. */
export const knownNoiseIn = ({ removed, ofLocale }: Diagnosis): Noise[] => [
  ...removed,
  ...ofLocale,
];

export function labelsOf({ kinds, what, place, isRow }: Noise): string[] {
  if (what === 'locale') return ['locale'];
  if (kinds.length > 0) return kinds.map((kind) => kind.label);
  if (what === 'counter') return ['counters in ids'];
  if (what === 'order') return [`order of ${nameOf(place) ?? 'items'}`];
  if (isRow) return [`the entries of ${nameOf(place.parent!) ?? 'an object'}, on every run`];
  return [`${nameOf(place) ?? 'a value'}, on every run`];
}

const MASK_CLASS_NAMES = `maskClassNames({ edition: ${LATEST_EDITION} })`;

const DOUBTS: Record<Doubt, string> = {
  unreadable: "It may be noise, but the doctor can't read its text back to try masks on it.",
  'would-hide':
    'Each mask for it would hide a real change. Settle that change, then run the doctor again.',
  'no-mask': 'No ready mask makes the runs agree. Try replaceText(), or make the value steady.',
  chance: 'The runs agree on a duration, which may be chance. Take more samples with --runs.',
  'other-type':
    'One run gave a value of another type there, so the rest is not confirmed. Take more samples with --runs.',
  counter:
    'Only the number in an id has changed. If it is a counter, give maskGeneratedIds() a pattern.',
  styles: `A component's id or label has changed, as it may in an upgrade, and with it the hash of its styles. ${MASK_CLASS_NAMES} checks the styles alone.`,
  locale:
    'Another locale writes the new value as the stored one, but so may a change of the value. Pin the locale to tell.',
  wrapper: 'It prints the internals of a wrapper. printWrappers() prints the element instead.',
  fibers: 'It prints the internals of a React element. printReactElements() prints JSX instead.',
};

export const STYLE_NOTES = {
  rules: 'Its styles changed.',
  digest: "Its styles changed. With styles: 'print', maskClassNames() shows their CSS.",
  hash: `A style hash changed: new styles, or an upgrade of their library. ${MASK_CLASS_NAMES} tells the two apart from then on.`,
};

export function noteOnRuns({ snapshot, untried }: Diagnosis): string | undefined {
  if (snapshot.again === undefined) return 'Only one of the runs reached it.';
  // `review` can't accept a change while something else in its snapshot varies.
  return untried.length > 0 ? `It has noise too. Add ${untried.join(' and ')} first.` : undefined;
}

export function noteOn(diagnosis: Diagnosis): string | undefined {
  const { snapshot, doubt, changes, untried } = diagnosis;
  if (snapshot.format === 'properties') return "Its property matchers don't hold.";
  if (doubt === 'unreadable' && untried.length > 0) {
    return `It is probably noise, but the doctor can't read its text back to confirm that. Add ${untried.join(' and ')}, and run it again.`;
  }
  if (doubt) return DOUBTS[doubt];
  const styles = changes.find((change) => change.styles)?.styles;
  return styles ? STYLE_NOTES[styles] : noteOnRuns(diagnosis);
}

/** A difference as it is reported. What was added has no `from`, and what was removed no `to`. */
export interface Shown {
  path: string;
  name?: string;
  from?: string;
  to?: string;
}

const hasLines = (text: string): boolean => text.includes('\n');

/** In a text, the part that this noise stands for. */
export function exampleOf({ template, from, to }: Noise): Pick<Shown, 'from' | 'to'> {
  const slot = template?.own[0];
  if (!slot) return { from, to };
  const [first] = slot.texts;
  const other = slot.texts.findLast((text) => text !== first);
  const lead = slot.kind ? '' : anchorsOf(slot, 1).before.trimStart();
  return { from: lead + other, to: lead + first };
}

/** A snapshot's real changes, or without any, what is left unexplained. Long texts go by lines. */
export function differencesOf(diagnosis: Diagnosis): Shown[] {
  const { changes, left, snapshot } = diagnosis;
  if (snapshot.format === 'properties') return [];
  const located = (place: Place): Shown => ({ path: addressOf(place) || '.', name: nameOf(place) });
  if (changes.length === 0) {
    const noise = left.length > 0 ? left : knownNoiseIn(diagnosis);
    return noise.map((one) => ({
      ...located(one.place),
      ...(hasLines(one.stored.text) ? exampleOf(one) : { from: one.from, to: one.to }),
    }));
  }
  return changes.flatMap(({ place, from, to, texts }) => {
    const pairs = texts?.some(hasLines) ? changedLines(...texts!) : [{ from, to }];
    return pairs.map((pair) => ({ ...located(place), ...pair }));
  });
}

function changedLines(before: string, after: string): Pick<Shown, 'from' | 'to'>[] {
  return diffLines(before.split('\n'), after.split('\n')).flatMap(({ removed, added }) =>
    Array.from({ length: Math.max(removed.length, added.length) }, (_, at) => {
      const [from, to] = [removed[at], added[at]];
      // Trimming must not make two lines look alike, or one look absent.
      const keepsSpace = from?.trim() === to?.trim() || !(from ?? to)!.trim();
      const show = (line?: string): string | undefined =>
        keepsSpace && line !== undefined ? JSON.stringify(line) : line?.trim();
      return { from: show(from), to: show(to) };
    }),
  );
}
