/** Which snapshots may be written: missing ones, none (`--ci`) or all (`-u`). */
export type UpdateMode = 'new' | 'none' | 'all';

/** The figures of a runner's summary. */
export type SnapshotCount = 'added' | 'matched' | 'updated' | 'unmatched';
