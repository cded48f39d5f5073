// What the snapshots check today, and a remedy could stop them from checking.
import { rootPlace } from '../../../core/rules/place';
import { readValues } from '../../read/read-values';
import type { Passing } from '../../sources/snapshot';
import { keyNode } from '../compare/pair-entries';
import type { Noise } from '../differences';
import type { Study } from '../examiner';
import { plainNodeAt, type Node } from '../value-tree';
import type { Scope } from './scope';

/** A steady value, or for a list its order. */
export interface Check {
  node: Node;
  scopes: readonly Scope[];
  /** Set for a text that varies, of which only parts are steady. */
  noise?: Noise;
  /** The node is the key of an entry. */
  isKey?: boolean;
  /** It stands among values that vary, and probably does too. */
  isByChance?: boolean;
  /** The node is the whole text of a snapshot that can't be read. */
  isUnread?: boolean;
}

export const hasParts = ({ keyed, items }: Node): boolean => keyed.length + items.length > 0;

export function addPassing(checks: Check[], snapshot: Passing, scopes: readonly Scope[]): void {
  const values = readValues(snapshot, [snapshot.actual]);
  const visit = (node: Node): void => {
    if (isChecked(node)) checks.push({ node, scopes, isUnread: !values });
    addKey(checks, node, scopes);
    node.keyed.forEach(visit);
    node.items.forEach(visit);
  };
  visit(plainNodeAt(rootPlace(values ? values[0] : snapshot.actual)));
}

export function addFailing(checks: Check[], study: Study, scopes: readonly Scope[]): void {
  const noiseAt = new Map(study.noise.toReversed().map((noise) => [noise.place, noise]));
  /** Inside a value that varies as a whole, `others` are the node's versions in the other samples. */
  const visit = (node: Node, others: readonly (Node | undefined)[]): void => {
    const noise = noiseAt.get(node.place);
    const isByChance = study.byChance.has(node.place);
    if (others.length === 0 && !study.wildcards.has(node.place)) addKey(checks, node, scopes);
    if (noise && node.isLeaf) {
      if (node.type !== 'number') checks.push({ node, scopes, noise, isUnread: !study.isRead });
      return;
    }
    if (noise?.what === 'value') others = [noise.stored, ...noise.received.slice(1)];
    if (!noise && isChecked(node) && others.every((other) => other?.shown === node.shown)) {
      checks.push({ node, scopes, isByChance, isUnread: !study.isRead });
    }
    const entries = others.map(
      (other) => new Map(other?.keyed.map((entry) => [entry.label, entry])),
    );
    for (const entry of node.keyed)
      visit(
        entry,
        entries.map((own) => own.get(entry.label)),
      );
    node.items.forEach((item, at) =>
      visit(
        item,
        others.map((other) => other?.items[at]),
      ),
    );
  };
  visit(study.root, []);
}

/** The masks read keys too, but find nothing in one without a digit or a slash. */
function addKey(checks: Check[], entry: Node, scopes: readonly Scope[]): void {
  if (entry.place.link === 'key' && /[\d/]/.test(entry.label)) {
    checks.push({ node: keyNode(entry), scopes, isKey: true });
  }
}

const isChecked = (node: Node): boolean =>
  !hasParts(node) || (node.type === 'list' && node.items.length > 1);
