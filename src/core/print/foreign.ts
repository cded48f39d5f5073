import type { Plugin, Printer } from 'pretty-format';
import { backedBy, define, emptyCopy } from '../copy';
import { entriesOf, propertiesOf, Unreadable } from '../entries';
import { isObject, isPropertyMatcher, kindOf } from '../kinds';
import { flavourOf } from '../markup-tree';
import type { Pass } from '../pass';
import { samePlace, type Place } from '../place';
import { isNewPlugin, type Position, type PrintContext } from './context';

/**
 * Hands a value to someone else's serializer. The rules reach what that serializer passes to its
 * `printer`, and the value's own properties, however it reads them.
 */
export function printWithOther(
  context: PrintContext,
  plugin: Plugin,
  place: Place,
  at: Position,
): string {
  const { pass } = context;
  const { value } = place;
  const properties = ownPlaces(place, pass);
  const byValue = new Map(properties.map((property) => [property.value, property]));
  const printer = context.printerFor((part) =>
    samePlace((isObject(part) && byValue.get(part)) || place, part),
  );
  const call = (shown: unknown): string => callPlugin(plugin, shown, context, at, printer);

  // A serializer that looks for cycles must meet the same stand-in again.
  const open = pass.memo(printWithOther, () => new Map<unknown, object>());
  if (open.has(value)) return call(open.get(value));
  const handedOut: unknown[] = [];
  const standIn = maskedStandIn(value as object, properties, pass, handedOut);
  if (!standIn) return call(value);
  const takeBack = (): void => {
    open.delete(value);
    for (const masked of handedOut) pass.handedOut.delete(masked);
  };
  try {
    open.set(value, standIn);
    return call(standIn);
  } catch (error) {
    if (error instanceof RangeError && /call stack/.test(error.message)) throw error;
    // It needs the real thing, such as a number where we put a placeholder.
    takeBack();
    return call(value);
  } finally {
    takeBack();
  }
}

function ownPlaces(place: Place, pass: Pass): Place[] {
  const { value } = place;
  const kind = kindOf(value);
  if (kind === 'leaf' || flavourOf(value) || isPropertyMatcher(value)) return [];
  if (kind === 'record' || kind === 'error') return entriesOf(place, kind, pass, null);
  return kind === 'list' ? [] : propertiesOf(place, pass, null);
}

/** A copy of `value` with its own properties masked, or nothing if no rule concerns any. */
function maskedStandIn(
  value: object,
  properties: Place[],
  pass: Pass,
  handedOut: unknown[],
): object | undefined {
  const kept = properties.filter((property) => pass.keeps(property, { byPlaceOnly: true }));
  const isMasked = (property: Place): boolean =>
    property.replacement !== undefined ||
    (typeof property.value === 'string' &&
      pass.preview(() => pass.resolve(property)) !== property.value);
  const masked = new Set(kept.filter(isMasked));
  if (masked.size === 0 && kept.length === properties.length) return undefined;

  const copy = emptyCopy(value, kindOf(value) === 'error' ? 'error' : 'record');
  for (const property of kept) {
    const key = property.key as PropertyKey;
    const enumerable = Object.prototype.propertyIsEnumerable.call(value, key);
    if (!masked.has(property) && !(property.value instanceof Unreadable)) {
      define(copy, key, property.source, enumerable);
      continue;
    }
    // Masked when first read, so that numbers follow the order in which they are printed.
    const get = (): unknown => {
      const result = pass.resolve(property);
      define(copy, key, result, enumerable);
      pass.handedOut.add(result);
      handedOut.push(result);
      return result;
    };
    Object.defineProperty(copy, key, { get, enumerable, configurable: true });
  }
  return backedBy(copy, value);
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
