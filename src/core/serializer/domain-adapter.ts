/** What an adapter's `match` found. */
export interface DomainMatchResult {
  pass: boolean;
  /** Why it failed, shown above the diff. */
  message?: string;
  /**
   * The received value, written with the stored patterns that still hold. The diff shows it and
   * `-u` stores it. Defaults to what `render` gave.
   */
  resolved?: string;
  /** The stored side of the diff. Defaults to the stored text. */
  expected?: string;
}

/**
 * Compares a snapshot by meaning instead of by text. Whitespace around a text isn't stored, and
 * the empty text is a snapshot like any other.
 */
export interface DomainSnapshotAdapter<Captured = unknown, Expected = unknown> {
  name: string;
  /** Takes from the received value what the snapshot is about. Throws on a value it can't use. */
  capture(received: unknown): Captured;
  /** The text of a new snapshot. */
  render(captured: Captured): string;
  /** Reads a stored text, which a person may have edited. Throws on one it can't read. */
  parseExpected(text: string): Expected;
  match(captured: Captured, expected: Expected): DomainMatchResult;
}
