import type { NewPlugin, Plugin, Printer } from 'pretty-format';
import type { Pass } from '../rules/rule';
import type { Place } from '../rules/place';
import type { Task } from '../walk/walk';
import type { Dialect, Position, PrinterConfig } from './dialect';
import type { LineUp } from './line-up';

/** A value's text, or nothing where a filter has emptied it. */
export type Printed = string | undefined;

export type { Position };

/** What the printers of containers, markup and other people's values need from the walk. */
export interface PrintContext {
  readonly pass: Pass;
  readonly config: PrinterConfig;
  readonly dialect: Dialect;
  readonly lineUp: LineUp;
  /** Prints a place that the rules keep: at once, or through a task to yield. */
  visit(place: Place, at: Position): Printed | Task<Printed>;
  /** Prints a place to the end, even if a rule would drop it. */
  print(place: Place, at: Position, options?: { except?: Plugin }): string;
  /** Prints a value as it is. */
  unruled(value: unknown, at: Position): string;
  /** The `printer` for another serializer. `locate` says where each value that it prints is from. */
  printerFor(locate: (value: unknown) => Place): Printer;
}

export function deeper(at: Position, indent: string): Position {
  return { indentation: at.indentation + indent, depth: at.depth + 1, refs: at.refs };
}

/** The first line follows whatever stands before the value. Empty lines get no trailing spaces. */
export function indented(text: string, indentation: string): string {
  return text.replace(/\n(?=[^\n])/g, `\n${indentation}`);
}

export function isNewPlugin(plugin: Plugin): plugin is NewPlugin {
  return typeof (plugin as NewPlugin).serialize === 'function';
}
