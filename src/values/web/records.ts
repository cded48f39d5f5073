// The plain records that stand for web values in a snapshot.
import { ownValue } from '../../core/inspect/kinds';
import { define } from '../../core/walk/copy';

export type Fields = Record<string, unknown>;

const SHOWN = Symbol.for('snapsmith.webValue');

/** A record that prints under `name`. As data it is a plain object. */
export function shownAs(name: string, fields: Fields): Fields {
  const record: Fields = {};
  define(record, SHOWN, name, false);
  if (name !== 'Object' && fields.constructor === Object) {
    define(record, 'constructor', { [name]: () => {} }[name], false);
  }
  for (const [key, value] of Object.entries(fields)) {
    if (value !== undefined) define(record, key, value);
  }
  return record;
}

/** The name of a record that `shownAs` has made, also in a copy of it. */
export function shownName(value: object): unknown {
  return ownValue(value, SHOWN);
}

/** What a subclass or an interceptor has added to an object. */
export function addedTo(object: object, known: string): Fields {
  const names = known.split(' ');
  const added = Object.keys(object).filter((key) => !names.includes(key) && !key.startsWith('_'));
  const entries = added.map((key) => [key, ownValue(object, key)] as const);
  return Object.fromEntries(entries.filter(([, value]) => typeof value !== 'function'));
}

/** What a class keeps under a symbol of its own, such as `Symbol('kHeaders')`. */
export function symbolField(object: object, description: string): unknown {
  const key = Object.getOwnPropertySymbols(object).find((own) => own.description === description);
  return key && Reflect.get(object, key);
}
