// The runners escape nothing in a string, so one can look like the end of itself and a next entry.
// A test run has the received value, and notes what the text alone can't tell.

/** What could be mistaken for the printer's own work inside a string. */
export const STRING_MARKS = /",?|\n */g;
/** The same inside the message of an error, which prints as `[Error: message]`. */
export const ERROR_MARKS = /\],?|\n */g;

export interface Hints {
  /** The value is a string. */
  isString?: boolean;
  /** It holds a Date. Otherwise a bare timestamp is some serializer's work. */
  hasDate?: boolean;
  /** DOM nodes and React elements print alike, but rules reach them differently. */
  markup?: 'dom' | 'react';
  /** For each string or error message with a quote or bracket and a line break: its marks, joined. */
  skeletons?: string[];
  /** The keys that hold a quote, a backslash or a line break. */
  keys?: string[];
  /** Quotes and backslashes in strings are escaped. */
  escaped?: boolean;
  /** It holds a Vue wrapper or an Angular fixture. */
  hasWrapper?: boolean;
  /** If it holds a response or its like: what printWebValues() makes of it in the runs, as JSON. */
  asWebValues?: string[];
}
