// Finds each snapshot's counterpart on the other side: by its name, or else by its text.
import { posix } from 'node:path';
import { commonItems } from '../../core/diff/common-items';
import { bagOf, overlap } from './align/likeness';
import { bestMatches, stepsThrough } from './align/steps';
import type { SnapshotName } from './group/change';
import { groupBy } from '../../core/lists';

/** A snapshot as one side has it. */
export interface Snapshot extends SnapshotName {
  text: string;
}

export interface Match<B, A> {
  before: B;
  after: A;
  /** It has another file or title. A new number, after an assertion was put before it, is no rename. */
  isRenamed: boolean;
}

export interface Pairing<B, A> {
  /** Those with equal texts too. */
  matches: Match<B, A>[];
  added: A[];
  removed: B[];
}

type Key = (snapshot: Snapshot) => string;
type Couple = [before: Snapshot, after: Snapshot];

/** A text of fewer words, such as `[]` or `<div />`, doesn't tell which test it is from. */
const MIN_WORDS = 4;
/** From this share of common words on, two texts or titles are alike. */
const ALIKE = 0.6;
/** Each leftover is weighed against so many others at most, which keeps the time linear. */
const MAX_CANDIDATES = 200;

/** `cart totals` for `cart totals 2`. */
const titleOf = ({ name }: SnapshotName): string => name.replace(/ \d+$/, '');
/** The same for Jest's `cart totals: hint 1` and Vitest's `cart > totals > hint 1`. */
export const neutralName = ({ name }: SnapshotName): string => name.replace(/(?: >|:) /g, ' ');

/** Give it all the snapshots of each test, those that didn't change too. */
export function pairSnapshots<B extends Snapshot, A extends Snapshot>(
  before: readonly B[],
  after: readonly A[],
): Pairing<B, A> {
  const [removed, added] = [new Set<Snapshot>(before), new Set<Snapshot>(after)];
  const matches: Match<Snapshot, Snapshot>[] = [];
  const [filesBefore, filesAfter] = [filesOf(before), filesOf(after)];
  const hasFileMoved = (a: Snapshot, b: Snapshot): boolean =>
    !filesAfter.has(a.file) && !filesBefore.has(b.file);
  /** For a file that snapshots have left, the one that they went to. */
  const moves = new Map<string, string>();

  /** Groups what is left of both sides by a key, and lets `match` find the couples in each group. */
  function pass(match: typeof inOrder, key: Key, keyBefore = key): void {
    const waiting = groupBy(removed, keyBefore);
    for (const [value, group] of groupBy(added, key)) {
      const candidates = waiting.get(value);
      for (const [a, b] of candidates ? match(candidates, group) : []) {
        removed.delete(a);
        added.delete(b);
        if (a.file !== b.file) moves.set(a.file, b.file);
        const isRenamed = match !== withinTest && (a.file !== b.file || a.name !== b.name);
        matches.push({ before: a, after: b, isRenamed });
      }
    }
  }
  const where =
    (fits: (a: Snapshot, b: Snapshot) => boolean): typeof inOrder =>
    (a, b) =>
      inOrder(a, b).filter((couple) => fits(...couple));
  const inFile =
    (key: Key): Key =>
    (one) =>
      `${one.file}\0${key(one)}`;
  const inNewFile =
    (key: Key): Key =>
    (one) =>
      `${moves.get(one.file)}\0${key(one)}`;
  const [text, any]: [Key, Key] = [(one) => one.text, () => ''];

  const scoreAcrossFiles: typeof scoreInFile = (alike, a, b) => {
    const isRelated = hasFileMoved(a, b) || alike.title >= ALIKE;
    return isRelated && !alike.isShort && alike.text >= ALIKE ? alike.text + alike.title : 0;
  };

  // Names come first: two snapshots that trade their texts have changed, and aren't renamed.
  pass(withinTest, inFile(titleOf));
  // `cart totals 1` became `cart > totals 1`.
  pass(inOrder, inFile(neutralName));
  // `old/cart.snap` became `new/cart.snap`.
  pass(where(hasFileMoved), (one) => `${posix.basename(one.file)}\0${neutralName(one)}`);
  // A test went to another file as it was, and others of its file followed it and changed.
  pass(inOrder, (one) => `${neutralName(one)}\0${one.text}`);
  pass(inOrder, inFile(neutralName), inNewFile(neutralName));
  // The same text has a new name, in its file or in another.
  pass(where(isTelling), inFile(text));
  pass(where(isTelling), text);
  // `shows user` became `shows a user` and changed: in its file, in the one that moved, or anywhere.
  pass(byLikeness(scoreInFile), inFile(any));
  pass(byLikeness(scoreInFile), inFile(any), inNewFile(any));
  pass(byLikeness(scoreAcrossFiles), any);
  return { matches, added: [...added], removed: [...removed] } as Pairing<B, A>;
}

const filesOf = (side: readonly Snapshot[]): Set<string> => new Set(side.map(({ file }) => file));
const isTelling = ({ text }: Snapshot): boolean => bagOf(text).length >= MIN_WORDS;

function inOrder(before: Snapshot[], after: Snapshot[]): Couple[] {
  return before.slice(0, after.length).map((one, at) => [one, after[at]!]);
}

/** A test's snapshots are numbered, so one that is put first mustn't seem to change the others. */
function withinTest(before: Snapshot[], after: Snapshot[]): Couple[] {
  const byName = new Map(before.map((one) => [one.name, one]));
  const sameName = after.flatMap((one): Couple[] => {
    const twin = byName.get(one.name);
    byName.delete(one.name);
    return twin ? [[twin, one]] : [];
  });
  if (before.length === after.length) return sameName;

  const texts = (side: Snapshot[]): string[] => side.map(({ text }) => text);
  // Any two are better shown as a change than as removed and added.
  const score = (a: Snapshot, b: Snapshot): number => 0.01 + overlap(bagOf(a.text), bagOf(b.text));
  const shifted = stepsThrough([before, after], commonItems(texts(before), texts(after)), (a, b) =>
    stepsThrough([a, b], bestMatches(a, b, score).matches),
  ).flatMap(({ before, after }): Couple[] => (before && after ? [[before, after]] : []));
  const total = (couples: Couple[]): number =>
    couples.reduce((sum, [a, b]) => sum + (a.text === b.text ? 2 : score(a, b)), 0);
  return total(shifted) > total(sameName) ? shifted : sameName;
}

/** The shares of words that two snapshots have in common, from 0 to 1. */
interface Likeness {
  title: number;
  text: number;
  isShort: boolean;
}

/** `shows user` with `"guest"` and `shows a user` with `"admin"` have only their titles to go by. */
function scoreInFile({ title, text, isShort }: Likeness, a: Snapshot, b: Snapshot): number {
  if (isShort) return title >= ALIKE || a.text === b.text ? title + text / 4 : 0;
  return text >= ALIKE || (title >= ALIKE && text >= ALIKE / 2) ? title + text : 0;
}

/** Takes the couples with the highest scores first. A score of 0 rules one out. */
function byLikeness(score: typeof scoreInFile): typeof inOrder {
  const withWords = (snapshot: Snapshot) =>
    ({ snapshot, title: bagOf(titleOf(snapshot)), text: bagOf(snapshot.text) }) as const;
  return (before, after) => {
    const candidates = before.map(withWords);
    const scored = after.map(withWords).flatMap((b, at) => {
      const middle = Math.floor((at * before.length) / after.length);
      const start = Math.max(
        0,
        Math.min(middle - MAX_CANDIDATES / 2, before.length - MAX_CANDIDATES),
      );
      return candidates.slice(start, start + MAX_CANDIDATES).flatMap((a) => {
        const couple: Couple = [a.snapshot, b.snapshot];
        const isShort = Math.max(a.text.length, b.text.length) < MIN_WORDS;
        const alike = { title: overlap(a.title, b.title), text: overlap(a.text, b.text), isShort };
        const points = score(alike, ...couple);
        return points > 0 ? [{ couple, points }] : [];
      });
    });
    const taken = new Set<Snapshot>();
    return scored
      .sort((a, b) => b.points - a.points)
      .map(({ couple }) => couple)
      .filter(([a, b]) => !taken.has(a) && !taken.has(b) && taken.add(a).add(b));
  };
}
