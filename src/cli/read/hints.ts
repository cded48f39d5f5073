/** What could be mistaken for the printer's own work inside a string. */
export const MARKS = /"(?:,| => )?|\n */g;
/** The same inside the message of an error, which prints in brackets. */
export const ERROR_MARKS = /\](?:,| => )?|\n */g;

/** What the received value tells about its printed text, and the text alone doesn't. */
export interface Hints {
  /** The value is a string. */
  isString?: boolean;
  /** It holds a Date. Otherwise a bare timestamp is some serializer's work. */
  hasDate?: boolean;
  /** DOM nodes and React elements print alike, but rules reach them differently. */
  markup?: 'dom' | 'react';
  /** The marks of each string and error message in which one could be taken for its end. */
  skeletons?: string[];
  /** The keys that hold something like the end of a key. */
  keys?: string[];
  /** Quotes and backslashes in strings are escaped. */
  escaped?: boolean;
  /** It holds a Vue wrapper or an Angular fixture. */
  hasWrapper?: boolean;
  /** If it holds a response or its like: what printWebValues() makes of it in the runs, as JSON. */
  asWebValues?: string[];
}
