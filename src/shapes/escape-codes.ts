// What a terminal reads as commands. Each is the source of a RegExp, without capturing groups.

/** A colour or style: `\x1b[1;31m`. Its length is limited, so that a lookbehind can hold it. */
export const COLOR_CODE = '\\x1b\\[[0-?]{0,64}m';

/** A colour, a move of the cursor, an erasure and the like: `\x1b[2K`. */
export const CONTROL_SEQUENCE = '(?:\\x1b\\[|\\x9b)[0-?]*[ -/]*[@-~]';

/** The start of a link, `\x1b]8;;https://example.com\x07`, or its end, which has no target. */
export const LINK_CODE = '\\x1b\\]8;[^\\x07\\x1b\\x9c]*(?:\\x07|\\x1b\\\\|\\x9c)';

/** Holds where no escape code has begun, so not before the `94m` of `\x1b[94m`. */
export const OUTSIDE_ESCAPE_CODE = '(?<!(?:\\x1b\\[|\\x9b)[0-?]{0,64}|\\x1b\\(?)';

/**
 * Line ends, a backspace, a sequence other than a colour, a window's title, and short escapes.
 * Unlike the others it has groups: a sequence's parameters, and its command.
 */
export const CURSOR_CONTROL =
  '\\r+\\n?|\\n|\\x08|\\x1b(?:\\[([0-?]{0,64})[ -/]?([@-ln-~])|\\](?!8;)[^\\x07\\x1b\\n]{0,4096}(?:\\x07|\\x1b\\\\)|\\([0AB]|[78Mc=>])';

const OVERWRITING = new RegExp(`\\r(?!\\n)|\\x08|(?!${COLOR_CODE})\\x1b(?!\\]8;|\\\\)`);

/** Whether a text has any of those but a line end. Without one, a terminal shows it as it is. */
export const mayOverwrite = (text: string): boolean => OVERWRITING.test(text);

export function hasEscapeCode(text: string): boolean {
  return text.includes('\x1b') || text.includes('\x9b');
}
