// Instances of classes that have no tag of their own.
import { isObject } from '../core/inspect/kinds';
import { type Fields, hasOwnTag, isPlainObject, setField, typeNameOf } from './tags';

/** What becomes of the values that an instance holds. */
export interface Children {
  fields(fields: Fields): Fields;
  items(items: unknown[]): unknown[];
}

/** An instance is stored as its properties, and by its class where they don't tell its content. */
export function unfoldInstance(value: object, children: Children): Fields {
  const tag = { $type: 'instance', class: value.constructor?.name ?? typeNameOf(value) };
  const { nodeType, outerHTML, textContent } = value as Fields;
  if (typeof nodeType === 'number' && 'ownerDocument' in value) {
    return { ...tag, ...children.fields({ value: outerHTML ?? textContent }) };
  }
  const fields = children.fields(value as Fields);
  const hasFields = Object.keys(fields).length > 0;
  // Reading an iterator would use it up, and it may never end.
  if (Symbol.iterator in value && !('next' in value)) {
    const values = children.items([...(value as Iterable<unknown>)]);
    return hasFields ? { ...tag, values, fields } : { ...tag, values };
  }
  if (hasFields) return fields;
  const text = String(value);
  if (!text.startsWith('[object ')) return { ...tag, ...children.fields({ value: text }) };
  const readings = children.fields(readGetters(value));
  return Object.keys(readings).length > 0 ? { ...tag, fields: readings } : tag;
}

/** All that shows of private state. Sorted, as Node and jsdom declare them in different orders. */
function readGetters(value: object): Fields {
  const names = new Set<string>();
  for (let owner = value; !isPlainObject(owner);) {
    owner = Object.getPrototypeOf(owner);
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (get) names.add(name);
    }
  }
  const fields: Fields = {};
  for (const name of [...names].sort()) {
    try {
      const field: unknown = Reflect.get(value, name);
      // One that makes a new instance each time, as `get inverse()` may, would lead on without end.
      if (isData(field) || field === Reflect.get(value, name)) setField(fields, name, field);
    } catch {
      // A getter may throw while its object is in the wrong state, and then has nothing to show.
    }
  }
  return fields;
}

function isData(value: unknown): boolean {
  return !isObject(value) || isPlainObject(value) || hasOwnTag(value) || Array.isArray(value);
}
