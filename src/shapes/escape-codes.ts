// What a terminal reads as commands. Each is the source of a RegExp, without capturing groups.

/** A colour or style: `\x1b[1;31m`. Its length is limited, so that a lookbehind can hold it. */
export const COLOR_CODE = '\\x1b\\[[0-?]{0,64}m';

/** A colour, a move of the cursor, an erasure and the like: `\x1b[2K`. */
export const CONTROL_SEQUENCE = '(?:\\x1b\\[|\\x9b)[0-?]*[ -/]*[@-~]';

/** The start of a link, `\x1b]8;;https://example.com\x07`, or its end, which has no target. */
export const LINK_CODE = '\\x1b\\]8;[^\\x07\\x1b\\x9c]*(?:\\x07|\\x1b\\\\|\\x9c)';

/** Holds where no escape code has begun, so not before the `94m` of `\x1b[94m`. */
export const OUTSIDE_ESCAPE_CODE = '(?<!(?:\\x1b\\[|\\x9b)[0-?]{0,64}|\\x1b\\(?)';

export function hasEscapeCode(text: string): boolean {
  return text.includes('\x1b') || text.includes('\x9b');
}
