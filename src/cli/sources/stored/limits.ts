// The largest snapshot that we have seen in a real project has 0.3 MB.
const MB = 1024 * 1024;
const MAX_SNAPSHOT_LENGTH = 3 * MB;

export const MAX_FILE_BYTES = 50 * MB;
export const FILE_TOO_LARGE = `it has changed, but is larger than ${MAX_FILE_BYTES / MB} MB`;

/** Comparing takes far more memory than the text itself. */
export const isTooLong = (text = ''): boolean => text.length > MAX_SNAPSHOT_LENGTH;
export const TOO_LONG = `is larger than ${MAX_SNAPSHOT_LENGTH / MB} MB`;
