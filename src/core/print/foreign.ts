import type { Plugin, Printer } from 'pretty-format';
import { isObject } from '../inspect/kinds';
import { isStackOverflow } from '../options/errors';
import { mute, samePlace, type Place } from '../rules/place';
import { StandIns } from '../walk/stand-ins';
import { isNewPlugin, type Position, type PrintContext } from './context';

/**
 * Hands a value to someone else's serializer. The rules reach what that serializer passes to its
 * `printer`, and what it reads from the value itself.
 */
export function printWithOther(
  context: PrintContext,
  plugin: Plugin,
  place: Place,
  at: Position,
): string {
  const { pass } = context;
  const { value } = place;
  const written: unknown[] = [];
  const standIns = new StandIns(pass, 'serializer', (masked) => {
    if (!pass.handedOut.has(masked)) written.push(masked);
    pass.handedOut.add(masked);
  });
  const printer = context.printerFor((part) => {
    if (!isObject(part) || part === value) return samePlace(place, part);
    // What the serializer has built itself has no path, and selectors have had their turn with it.
    return standIns.placeOf(part) ?? mute(samePlace(place, part), ...pass.pathRules);
  });
  const call = (shown: unknown): string => callPlugin(plugin, shown, context, at, printer);

  // A serializer that looks for cycles must meet the same stand-in again.
  const open = pass.memo(printWithOther, () => new Map<unknown, unknown>());
  if (open.has(value)) {
    const again = open.get(value);
    return plugin.test(again) ? call(again) : context.print(place, at, { except: plugin });
  }
  const standIn = standIns.of(samePlace(place, value));
  if (standIn === value) return call(value);
  const takeBack = (): void => {
    open.delete(value);
    for (const masked of written) pass.handedOut.delete(masked);
  };
  try {
    open.set(value, standIn);
    return call(standIn);
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    // It needs the real thing, such as a number where we put a placeholder.
    takeBack();
    return call(value);
  } finally {
    takeBack();
  }
}

export function callPlugin(
  plugin: Plugin,
  value: unknown,
  { config }: PrintContext,
  { indentation, depth, refs }: Position,
  printer: Printer,
): string {
  const inner = indentation + config.indent;
  const text = isNewPlugin(plugin)
    ? plugin.serialize(value, config, indentation, depth, [...refs], printer)
    : plugin.print(
        value,
        (part) => printer(part, config, indentation, depth, refs),
        (lines) => inner + lines.split('\n').join(`\n${inner}`),
        { edgeSpacing: config.spacingOuter, min: config.min, spacing: config.spacingInner },
        config.colors,
      );
  if (typeof text === 'string') return text;
  throw new TypeError(`A snapshot serializer must return a string, but one gave ${typeof text}.`);
}
