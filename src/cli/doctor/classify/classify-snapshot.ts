// Sorts what differs in one failing snapshot into noise and real changes.
import { rootPlace } from '../../../core/rules/place';
import { alignNoisyNodes } from '../../compare/align/align-nodes';
import { editsBetweenTrees } from '../../compare/edits/edits-between';
import type { Node } from '../../compare/parse/parse';
import { asTexts, readVersions, type Version } from '../../compare/values/versions';
import { credentialsIn, hiderOf } from '../../compare/warnings';
import type { Failing } from '../../sources/snapshot';
import { Masks } from '../masks/masks';
import { PATHS, VALUE_KINDS, type NoiseKind } from '../masks/noise-kinds';
import { leavesOf, plainValueAt, type Value } from '../value';
import { classifyTree } from './classify-tree';
import { noiseIn, type Findings, type Noise, type RealChange } from './findings';
import { findMovedCounters, markStyleHashes } from './generated-names';
import { LocatedEdits, rangeOf } from './locate-edits';
import { OtherFolders } from './other-folders';
import { inReceivedLocale, localeChangeBetween } from './other-locale';
import { findTables, type Tables } from './tables';

export interface ClassifiedSnapshot extends Findings, Tables {
  snapshot: Failing;
  /** False where the text couldn't be read with certainty, and was compared as one string. */
  isRead: boolean;
  /** The stored value, and then that of each run. */
  values: unknown[];
  /** The first run's value, in which the places of the noise lie. */
  root: Value;
  /** The stored text and the first run's, as the ranges of the changes' edits mean them. */
  texts: readonly [string, string];
  /** What differs only by the locale. No mask removes that. */
  ofLocale: Noise[];
}

/** Headers that follow from the body, and tell nothing that it doesn't. */
const DERIVED_HEADERS = ['etag', 'content-length'];

/** Remembers its results, so that a snapshot can be classified while the last run goes on. */
export class Classifier {
  private readonly masks = new Masks();
  private readonly otherFolders = new OtherFolders();
  private readonly known = new Map<Failing, ClassifiedSnapshot>();

  classify(snapshot: Failing): ClassifiedSnapshot {
    if (!this.known.has(snapshot)) {
      const classified = this.asPrinted(snapshot);
      this.known.set(snapshot, this.asWebValues(classified) ?? classified);
    }
    return this.known.get(snapshot)!;
  }

  private asPrinted(snapshot: Failing): ClassifiedSnapshot {
    const { expected, actual, again = actual, later = [] } = snapshot;
    const texts = withoutSteadyCredentials([expected, actual, again, ...later]);
    const moved = this.otherFolders.replaceIn(texts);
    const versions = readVersions(snapshot, moved?.texts ?? texts);
    const classified = this.inThisLocale(
      snapshot,
      versions ?? asTexts(moved?.texts ?? texts),
      !!versions,
    );
    const { noise, changes, ofLocale } = classified;
    if (moved) noise.push(noiseOfWhole(PATHS, { ...moved, likely: true }));
    // Equal values in different texts: the layout has changed.
    const isLayout = noise.length + changes.length + ofLocale.length === 0;
    return isLayout ? this.compare(snapshot, asTexts(texts), false) : classified;
  }

  /** Where changes are only another locale's, it rewrites the stored text and compares again. */
  private inThisLocale(
    snapshot: Failing,
    versions: Version[],
    isRead: boolean,
  ): ClassifiedSnapshot {
    const classified = this.compare(snapshot, versions, isRead);
    const ofLocale: Noise[] = [];
    let [stored] = classified.texts;
    const found = classified.changes.flatMap((change) => {
      const { versions: own, texts } = change;
      const locale = own && texts && localeChangeBetween(...texts);
      if (locale?.isAmbiguous) Object.assign(change, { doubt: 'locale', locale: locale.locale });
      return own && locale && !locale.isAmbiguous
        ? { locale, own, ...rangeOf(own.stored, stored) }
        : [];
    });
    // From the end, so that the ranges still hold.
    for (const { locale, own, start, end } of found.sort((a, b) => b.start - a.start)) {
      const part = inReceivedLocale(stored.slice(start, end), own.received[0].text, locale);
      stored = stored.slice(0, start) + part + stored.slice(end);
      const [from, to] = locale.pairs[0]!;
      ofLocale.unshift(
        noiseIn(own, { what: 'locale', likely: true, from, to, locale: locale.locale }),
      );
    }
    if (ofLocale.length === 0) return classified;
    const texts = [stored, ...versions.slice(1).map(({ text }) => text)];
    // The text of a data file's version is JSON by now.
    const format = ['printed', 'text'].includes(snapshot.format) ? snapshot.format : 'json';
    const again = (isRead && readVersions({ ...snapshot, format }, texts)) || asTexts(texts);
    return { ...this.compare(snapshot, again, isRead), ofLocale };
  }

  private compare(snapshot: Failing, versions: Version[], isRead: boolean): ClassifiedSnapshot {
    const [stored, first, ...others] = versions as [Version, Version, ...Version[]];
    const root = plainValueAt(rootPlace(first.value));
    // The lists that are in another order in some run. Their stored order then means nothing.
    const shuffled = new Set<Node | undefined>();
    const editsFrom = (version: Version, isRun: boolean): LocatedEdits => {
      const other = version === first ? root : plainValueAt(rootPlace(version.value));
      return new LocatedEdits(other, root, () =>
        editsBetweenTrees(version.tree(), first.tree(), (before, after) => {
          const list = after[0]?.parent;
          const steps = alignNoisyNodes(before, after, !isRun && shuffled.has(list));
          if (isRun && steps.some(({ twin }) => twin)) shuffled.add(list);
          return steps;
        }),
      );
    };
    const fromRuns = others.map((version) => editsFrom(version, true));
    const texts = [stored.text, first.text] as const;
    const findings = classifyTree(
      { root, texts, fromRuns, fromStored: editsFrom(stored, false) },
      this.masks,
    );
    findMovedCounters(root, findings);
    markStyleHashes(findings.changes, this.masks);
    const tables = findTables(root, findings);
    const values = versions.map(({ value }) => value);
    return { ...findings, ...tables, snapshot, isRead, values, root, texts, ofLocale: [] };
  }

  /**
   * A response prints internals, such as an etag, that no mask should be spent on. The advice is
   * then for the snapshot as printWebValues() will print it. The changes remain those of today's.
   */
  private asWebValues(today: ClassifiedSnapshot): ClassifiedSnapshot | undefined {
    const { snapshot, texts, ofLocale } = today;
    const [first, ...others] = snapshot.hints?.asWebValues ?? [];
    const unknown = today.noise.filter(({ kinds }) => kinds.length === 0);
    if (first === undefined || unknown.length === 0) return undefined;
    const versions = readVersions({ format: 'json' }, [first, first, first, ...others]);
    const future = versions && this.compare(snapshot, versions, true);
    const labelOf = ({ received }: Noise): string => received[0].label;
    const lasting = new Set(future?.noise.map(labelOf));
    const internal = unknown.find((noise) => !lasting.has(labelOf(noise)));
    if (!future || !internal) return undefined;

    const entryOf = ({ label, shown }: Value): string =>
      `${label.replace('statusCode', 'status')} ${shown}`;
    const printed = new Set(leavesOf(future.root).map(entryOf));
    // Of what won't be printed, a number is a socket's or a timer's. A body's own `etag` will be.
    const isInternal = ({ place, versions }: RealChange): boolean => {
      const value = versions?.received[0];
      if (value && printed.has(entryOf(value))) return false;
      return DERIVED_HEADERS.includes(place.key as string) || value?.type === 'number';
    };
    const internals = noiseOfWhole(VALUE_KINDS.webValues, { ...internal, likely: false });
    return {
      ...future,
      texts,
      ofLocale,
      noise: [internals, ...future.noise, ...today.noise.filter(({ likely }) => likely)],
      changes: today.changes.filter((change) => !isInternal(change)),
    };
  }
}

/**
 * No report may repeat a credential that the runs agree on, or the stored one that it replaces.
 * One that each run makes anew is noise, and its mask has to be learnt from the text.
 */
function withoutSteadyCredentials(texts: readonly string[]): string[] {
  const [stored, ...runs] = texts.map(credentialsIn) as [string[], ...string[][]];
  const inRuns = runs.flat();
  const steady = inRuns.filter((secret) => runs.every((own) => own.includes(secret)));
  return texts.map(hiderOf(steady.length === inRuns.length ? [...steady, ...stored] : steady));
}

/** Noise that has no single place. */
function noiseOfWhole(
  kind: NoiseKind,
  { from, to, likely }: Pick<Noise, 'from' | 'to' | 'likely'>,
): Noise {
  const nothing = plainValueAt(rootPlace(undefined));
  return noiseIn({ stored: nothing, received: [nothing] }, { kinds: [kind], from, to, likely });
}
