import type { FileFormat } from '../../files/doctor-record';
import type { Hints } from './protocol';

/**
 * - `printed`: by the runner's printer, with the registered serializers
 * - `custom`: by a matcher that compares in its own way, such as an ARIA snapshot
 * - `properties`: not at all, because its property matchers don't hold
 */
export type Format = FileFormat | 'printed' | 'custom' | 'properties';

/** A snapshot that differed from the stored one in one run. */
export interface Mismatch {
  /** The test file, absolute. */
  file: string;
  project?: string;
  test: string;
  /** Tells it from the test's other snapshots: its key, or the path of its file. */
  name: string;
  /** For one of our file snapshots, the stored file. */
  path?: string;
  format: Format;
  /** Set where registered serializers don't apply, so that masks must go into the assertion. */
  matcher?: string;
  expected: string;
  actual: string;
  hints?: Hints;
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
