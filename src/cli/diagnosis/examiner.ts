import { rootPlace } from '../../core/rules/place';
import { readJson } from '../read/file-formats';
import { readValues } from '../read/read-values';
import type { Failing, Three } from '../sources/snapshot';
import { compareSamples } from './compare/all-samples';
import { findMovedCounters } from './compare/moved-counters';
import { Relocator } from './compare/other-machine-paths';
import { markStyleChanges } from './compare/style-changes';
import { findTables, type Tables } from './compare/tables';
import { noiseIn, type Change, type Differences, type Noise } from './differences';
import { Masks } from './masks/masks';
import { PATHS, VALUE_KINDS } from './masks/noise-kinds';
import { leavesOf, plainNodeAt, type Node } from './value-tree';

/** One failing snapshot, taken apart. */
export interface Study extends Differences, Tables {
  snapshot: Failing;
  /** False where the text couldn't be read with certainty, and was compared as text. */
  isRead: boolean;
  /** The stored value, and then that of each run. */
  values: unknown[];
  /** The first run's value, in which the places of the noise lie. */
  root: Node;
}

/** Headers that follow from the body, and tell nothing that it doesn't. */
const DERIVED = ['etag', 'content-length'];

/** Studies the snapshots of one run, which share their masks. */
export class Examiner {
  readonly masks = new Masks();
  private readonly relocator = new Relocator();
  private readonly studies = new Map<Failing, Study>();

  study(snapshot: Failing): Study {
    if (!this.studies.has(snapshot)) {
      const study = this.takeApart(snapshot);
      this.studies.set(snapshot, this.asWebValues(study) ?? study);
    }
    return this.studies.get(snapshot)!;
  }

  private takeApart(snapshot: Failing): Study {
    const { expected, actual, again = actual, later = [] } = snapshot;
    const texts = [expected, actual, again, ...later];
    const moved = this.relocator.relocate(texts);
    const values = readValues(snapshot, moved?.texts ?? texts);
    const study = this.compare(snapshot, values ?? moved?.texts ?? texts, values !== undefined);
    if (moved) {
      const { from, to } = moved;
      study.noise.push(
        noiseIn(alone(rootNode(undefined)), { kinds: [PATHS], likely: true, from, to }),
      );
    }
    // Equal values in different texts: the layout has changed.
    return study.noise.length + study.changes.length > 0
      ? study
      : this.compare(snapshot, texts, false);
  }

  private compare(snapshot: Failing, values: unknown[], isRead: boolean): Study {
    const nodes = new Map([...new Set(values)].map((value) => [value, rootNode(value)]));
    const [stored, ...received] = values.map((value) => nodes.get(value)!) as [Node, Node];
    const differences = compareSamples(stored, received, this.masks);
    findMovedCounters(received[0], differences);
    markStyleChanges(differences.changes, this.masks);
    const tables = findTables(received[0], differences);
    return { ...differences, ...tables, snapshot, isRead, values, root: received[0] };
  }

  /**
   * A response prints internals, such as an etag, that no mask should be spent on. The advice is
   * then for the snapshot as printWebValues() will print it. The changes remain those of today's.
   */
  private asWebValues(today: Study): Study | undefined {
    const { snapshot } = today;
    const values = snapshot.hints?.asWebValues?.map(readJson);
    const unknown = today.noise.filter(({ kinds }) => kinds.length === 0);
    if (!values?.length || unknown.length === 0) return undefined;
    const then = this.compare(snapshot, [values[0], values[0], ...values], true);
    const labelOf = ({ received }: Noise): string => received[0]!.label;
    const lasting = new Set(then.noise.map(labelOf));
    const { from, to } = unknown.find((noise) => !lasting.has(labelOf(noise))) ?? {};
    if (from === undefined) return undefined;

    const entryOf = ({ label, shown }: Node): string =>
      `${label.replace('statusCode', 'status')} ${shown}`;
    const printed = new Set(leavesOf(then.root).map(entryOf));
    // A number that won't be printed is a socket's or a timer's.
    const isInternal = ({ place, nodes }: Change): boolean =>
      DERIVED.includes(place.key as string) ||
      (nodes?.[1].type === 'number' && !printed.has(entryOf(nodes[1])));
    const internals = noiseIn(alone(rootNode(undefined)), {
      kinds: [VALUE_KINDS.webValues],
      from,
      to,
    });
    return {
      ...then,
      noise: [internals, ...then.noise, ...today.noise.filter(({ likely }) => likely)],
      changes: today.changes.filter((change) => !isInternal(change)),
    };
  }
}

const rootNode = (value: unknown): Node => plainNodeAt(rootPlace(value));
const alone = (node: Node): Three<Node> => [node, node, node];
