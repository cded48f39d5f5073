import type { SnapshotResult } from './protocol';

export type { Format } from './protocol';

/** A snapshot that one run compared. */
export interface Compared extends SnapshotResult {
  /** The test file, absolute. */
  file: string;
  project?: string;
}

/** A snapshot that differed from the stored one in one run. */
export interface Mismatch extends Omit<Compared, 'outcome'> {
  expected: string;
  actual: string;
}

export function isMismatch(snapshot: Compared | undefined): snapshot is Compared & Mismatch {
  return snapshot?.outcome === 'differs';
}

/** A snapshot that matched, or that has nothing stored yet. */
export type Passing = Omit<Mismatch, 'expected'>;

/** A failing snapshot, with what each run received. */
export interface Failing extends Mismatch {
  /** Nothing if only one run reached it. */
  again?: string;
  /** What the further runs that reached it received. */
  later?: string[];
}

/** The stored value, the first run's and the second run's. */
export type Three<T> = readonly [stored: T, first: T, second: T];

export function mapThree<T, U>([stored, first, second]: Three<T>, map: (one: T) => U): Three<U> {
  const mapped = map(first);
  return [stored === first ? mapped : map(stored), mapped, second === first ? mapped : map(second)];
}
