// What a remedy does besides removing noise: the real changes and steady values that it hides.
import type { Change, Noise } from '../differences';
import type { Node } from '../value-tree';
import { hasParts, type Check } from './checks';
import { steadyTextsOf } from './choices';
import { NameIndex, namesOf, wordsIn } from './name-index';
import type { Remedy } from './remedy';
import type { Scope } from './scope';

export interface SideEffects {
  hidesChange: boolean;
  /** The steady values that it masks: for each check, their texts. */
  steady: Map<Check, string[]>;
  /** How many those are, without the ones that are steady by chance. */
  cost: number;
}

export interface RealChange {
  change: Change;
  scopes: readonly Scope[];
  /** The text of a snapshot that can't be read. */
  unread?: string;
}

const NONE: SideEffects = { hidesChange: false, steady: new Map(), cost: 0 };

/** Looks entries up by the names on their path, and by the words of their text. */
class Lookup<Entry> {
  private readonly byName: NameIndex<Entry>;
  private readonly byWord: NameIndex<Entry>;
  private readonly unread: Entry[];

  constructor(
    entries: readonly Entry[],
    read: {
      names(entry: Entry): string[];
      text(entry: Entry): string;
      isUnread(entry: Entry): boolean;
    },
  ) {
    this.unread = entries.filter(read.isUnread);
    this.byName = new NameIndex(
      entries.filter((entry) => !read.isUnread(entry)),
      read.names,
    );
    this.byWord = new NameIndex(entries, (entry) => wordsIn(read.text(entry)));
  }

  for({ traits: { effect, needs = [] } }: Remedy): readonly Entry[] {
    if (effect === 'mask' || effect === 'pattern') return this.byWord.having(needs);
    return [...this.byName.having(needs), ...this.unread];
  }
}

export class Inspector {
  private readonly checks: Lookup<Check>;
  private readonly changes: Lookup<RealChange>;
  private readonly known = new Map<Remedy, Map<Scope, SideEffects>>();

  constructor(checks: readonly Check[], changes: readonly RealChange[]) {
    this.checks = new Lookup(checks, {
      names: ({ node }) => namesOf(node.place),
      text: ({ node }) => node.text,
      isUnread: ({ isUnread }) => isUnread === true,
    });
    this.changes = new Lookup(changes, {
      names: ({ change: { place, witness = place } }) => [...namesOf(place), ...namesOf(witness)],
      text: ({ change: { nodes, witness } }) => `${nodes?.[1].text} ${String(witness?.source)}`,
      isUnread: ({ unread }) => unread !== undefined,
    });
  }

  sideEffects(remedy: Remedy, scope: Scope): SideEffects {
    if (!this.known.has(remedy)) this.known.set(remedy, this.inspect(remedy));
    return this.known.get(remedy)!.get(scope) ?? NONE;
  }

  private inspect(remedy: Remedy): Map<Scope, SideEffects> {
    const all = new Map<Scope, SideEffects>();
    const effectsIn = (scope: Scope): SideEffects =>
      all.get(scope) ?? all.set(scope, { ...NONE, steady: new Map() }).get(scope)!;
    for (const real of this.changes.for(remedy)) {
      if (hides(remedy, real)) for (const scope of real.scopes) effectsIn(scope).hidesChange = true;
    }
    for (const check of this.checks.for(remedy)) {
      const texts = steadyTextsMasked(remedy, check);
      for (const effects of texts.length > 0 ? check.scopes.map(effectsIn) : []) {
        effects.steady.set(check, texts);
        if (!check.isByChance) effects.cost += texts.length;
      }
    }
    return all;
  }
}

const isNamedIn = (text: string, { traits: { needs = [] } }: Remedy): boolean =>
  needs.length > 0 &&
  needs.every((name) => text.includes(`"${name}"`) || text.includes(`${name}=`));

function hides(remedy: Remedy, { change, unread }: RealChange): boolean {
  const { place, what, witness, nodes, hiddenBy } = change;
  const { effect, kind, isNumbered, placeholder } = remedy.traits;
  if (effect === 'mask') {
    // The narrower form of a mask may not reach the value.
    return (
      hiddenBy.includes(kind!) &&
      (remedy.call === kind!.mask || !nodes || masksNewText(remedy, change))
    );
  }
  if (effect === 'pattern') return masksNewText(remedy, change);
  if (unread !== undefined) return isNamedIn(unread, remedy);
  if (effect === 'sort') return what === 'order' && !!remedy.effectAt(place);
  if (remedy.covers(witness)) return true;
  if (what === 'presence') return remedy.effectAt(place) === 'drops' || remedy.covers(place.parent);
  if (what === 'link' && isNumbered && !remedy.covers(place.parent)) return false;
  // A value that has left the form, or come into it, still shows.
  return remedy.covers(place) && (!placeholder || !nodes || remedy.covers(nodes[0].place));
}

/** Whether it masks a stretch on which the runs agree, in place of another that it masks too. */
function masksNewText(remedy: Remedy, { nodes }: Change): boolean {
  if (!nodes) return false;
  if (nodes[1].type === 'date') return remedy.alters(nodes[1]);
  const [stored, first, second] = nodes.map((node) => new Set(remedy.finds(node)));
  return stored!.size > 0 && [...first!].some((text) => second!.has(text) && !stored!.has(text));
}

function steadyTextsMasked(remedy: Remedy, { node, noise, isUnread, isKey }: Check): string[] {
  const { effect } = remedy.traits;
  const whole = (isMasked: boolean): string[] => (isMasked ? [node.text] : []);
  if (effect === 'sort' || effect === 'replace') {
    if (isKey) return [];
    if (isUnread) return whole(isNamedIn(node.text, remedy));
    if (effect === 'sort') return whole(hasParts(node) && !!remedy.effectAt(node.place));
    return whole(
      !hasParts(node) && remedy.covers(node.place) && (!noise || losesText(remedy, noise)),
    );
  }
  if (!node.isLeaf) return [];
  if (!noise && !remedy.alters(node)) return [];
  const found = remedy.finds(node);
  if (!noise) return found.length > 0 ? found : whole(!remedy.traits.idPattern);
  const others = [noise.stored, ...noise.received.slice(1)].map(
    (other) => new Set(remedy.finds(other)),
  );
  // A pattern that was learnt elsewhere may take this text whole, with its steady words.
  const words =
    effect === 'pattern' && !remedy.traits.idPattern
      ? steadyTextsOf(noise).filter((text) => /\p{L}{3}/u.test(text))
      : [];
  return found.filter(
    (text) => others.every((own) => own.has(text)) || words.some((steady) => text.includes(steady)),
  );
}

/** Whether replacing a value that varies takes away steady text that the remedy doesn't check. */
export function losesText({ traits: { placeholder = '' } }: Remedy, noise: Noise): boolean {
  if (noise.template) return !steadyTextsOf(noise).every((text) => placeholder.includes(text));
  if (noise.stored.type !== 'string') return false;
  const [own, ...others] = [noise.stored, ...noise.received].map(
    ({ text }: Node) => new Set(wordsIn(text)),
  );
  return [...own!].some((word) => word.length > 2 && others.every((words) => words.has(word)));
}
