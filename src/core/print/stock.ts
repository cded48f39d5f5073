// The runner's own plugins lay out markup and Immutable.js values. They get a stand-in whose parts
// are printed already, so the layout stays theirs and the live value stays untouched.
import type { NewPlugin, Plugin, Printer } from 'pretty-format';
import { isNewPlugin, type Position, type PrintContext } from './context';

export class Ready {
  constructor(readonly text: string) {}
}

const PROBE = '\0probe';

/**
 * The runner's own plugin for `value`. It stands last among those that claim the value, and lays
 * out a stand-in without asking for anything else.
 */
export function findStockPlugin(
  { lineUp, config }: PrintContext,
  value: unknown,
  standIn: (part: Ready) => unknown,
): NewPlugin | undefined {
  const last = lineUp.others.findLast((plugin: Plugin) => plugin.test(value));
  if (!last || !isNewPlugin(last)) return undefined;
  if (lineUp.takeStandIns.has(last)) return last;
  const printer: Printer = (part) => (part as Ready).text;
  try {
    const sample = standIn(new Ready(PROBE));
    const open = { ...config, maxDepth: Infinity, maxWidth: Infinity };
    if (!last.serialize(sample, open, '', 0, [], printer).includes(PROBE)) return undefined;
    lineUp.takeStandIns.add(last);
    return last;
  } catch {
    return undefined;
  }
}

/** A printed part, counted toward the runner's limit on output at once, as the runner would. */
export function ready({ dialect }: PrintContext, text: string, at: Position): Ready {
  dialect.count(text, at.depth);
  return new Ready(text);
}

export function printerOfParts(context: PrintContext): Printer {
  return (part, _config, indentation, depth, refs) =>
    part instanceof Ready ? part.text : context.unruled(part, { indentation, depth, refs });
}
