import type { NewPlugin, Plugin } from 'pretty-format';
import { define } from '../walk/copy';
import { isObject } from '../inspect/kinds';
import { Place } from '../rules/place';
import { printMapKey } from './containers';
import { deeper, type Position, type PrintContext } from './context';
import { findStockPlugin, printerOfParts, Ready, ready } from './stock';

interface Collection {
  size?: number;
  entries(): Iterable<[unknown, unknown]>;
  values(): Iterable<unknown>;
}

interface ImmutableRecord {
  _keys: string[];
  get(key: string): unknown;
}

const isRecord = (value: object): value is ImmutableRecord =>
  '@@__IMMUTABLE_RECORD__@@' in value && '_keys' in value;

export function isImmutable(value: unknown): boolean {
  return isObject(value) && (value['@@__IMMUTABLE_ITERABLE__@@'] === true || isRecord(value));
}

function overlay(value: object, members: Record<string, unknown>): object {
  const standIn: object = Object.create(value);
  for (const [name, member] of Object.entries(members)) define(standIn, name, member);
  return standIn;
}

function withEntries(value: object, entries: () => Iterator<Ready[]> & Iterable<Ready[]>): object {
  if (!isRecord(value)) return overlay(value, { entries });
  const byKey = new Map([...entries()] as [Ready, Ready][]);
  return overlay(value, { _keys: [...byKey.keys()], get: (key: Ready) => byKey.get(key) });
}

export function isStockForImmutable(context: PrintContext, plugin: Plugin, value: object): boolean {
  const sample = (part: Ready): object => ({
    '@@__IMMUTABLE_MAP__@@': true,
    entries: () => [[part, part]].values(),
  });
  return findStockPlugin(context, value, sample) === plugin;
}

/** Entries are printed only as the runner's plugin pulls them: a lazy Seq may have no end. */
export function printImmutable(
  context: PrintContext,
  plugin: NewPlugin,
  place: Place,
  at: Position,
): string {
  const { pass, config } = context;
  const collection = place.value as Collection;
  const inside = deeper(at, config.indent);

  function* entries(): Generator<Ready[]> {
    const pairs = isRecord(collection)
      ? collection._keys.map((key) => [key, collection.get(key)])
      : collection.entries();
    for (const [key, value] of pairs) {
      const entry = new Place(place, 'key', key, value);
      if (!pass.keeps(entry)) continue;
      yield [
        new Ready(printMapKey(context, entry, inside)),
        ready(context, context.print(entry, inside), inside),
      ];
    }
  }

  function* values(): Generator<Ready> {
    let index = 0;
    for (const value of collection.values()) {
      const item = new Place(place, 'item', index++, value);
      item.siblings = collection.size ?? Infinity;
      if (pass.keeps(item)) yield ready(context, context.print(item, inside), inside);
    }
  }

  const { maxDepth } = config;
  const folded = at.depth >= maxDepth;
  const standIn = folded ? collection : overlay(withEntries(collection, entries), { values });
  const printer = printerOfParts(context);
  return plugin.serialize(
    standIn,
    { ...config, maxDepth },
    at.indentation,
    at.depth,
    at.refs,
    printer,
  );
}
