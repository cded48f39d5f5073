// Instances of classes that have no tag of their own.
import { isObject } from '../core/inspect/kinds';
import { isStackOverflow, usageError } from '../core/options/errors';
import { define } from '../core/walk/copy';
import { getterNames } from '../core/walk/getters';
import { type Fields, hasOwnTag, isPlainObject, setField, typeNameOf } from './tags';

/** What becomes of the values that an instance holds. */
export interface Children {
  fields(fields: Fields): Fields;
  items(items: unknown[]): unknown[];
}

/** What is stored of an instance besides its properties. */
export type Parts = { values: unknown[] } | { text: unknown } | { readings: Fields };

/** The key under which a copy holds its parts as the rules have left them. */
export const RULED_PARTS = Symbol.for('snapsmith.ruledParts');

function ruledParts(value: object): Parts | undefined {
  return Object.hasOwn(value, RULED_PARTS) ? Reflect.get(value, RULED_PARTS) : undefined;
}

/** The text that the rules have put in the place of an object's own. */
export function ruledText(value: object): unknown {
  const parts = ruledParts(value);
  return parts && 'text' in parts ? parts.text : undefined;
}

export function isDomNode(value: object): boolean {
  return typeof (value as Fields).nodeType === 'number' && 'ownerDocument' in value;
}

/** Reading an iterator would use it up, and it may never end. */
export function isCollection(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value && !('next' in value);
}

/** As in `Headers`, `URLSearchParams` and `FormData`, where a name may come twice. */
export function hasNamedItems(value: object): boolean {
  return isCollection(value) && typeof Reflect.get(value, 'get') === 'function';
}

/** An object that is stored as `unfolded`, and in which later rules still find items by name. */
export function refolded(original: object, unfolded: Fields): object {
  const fields = Object.getOwnPropertyDescriptors(unfolded.fields ?? {});
  const instance: object = Object.create(Object.getPrototypeOf(original), fields);
  define(instance, RULED_PARTS, { values: unfolded.values }, false);
  return instance;
}

/** An instance is stored as its properties, and by its class where they don't tell its content. */
export function unfoldInstance(value: object, children: Children): Fields {
  const tag = { $type: 'instance', class: value.constructor?.name ?? typeNameOf(value) };
  const fields = isDomNode(value) ? {} : children.fields(value as Fields);
  const hasFields = Object.keys(fields).length > 0;
  const parts = storedParts(value, hasFields);
  if (!parts) return fields;
  if ('text' in parts) return { ...tag, ...children.fields({ value: parts.text }) };
  if ('values' in parts) {
    const values = children.items(parts.values);
    return hasFields ? { ...tag, values, fields } : { ...tag, values };
  }
  const readings = children.fields(parts.readings);
  return Object.keys(readings).length > 0 ? { ...tag, fields: readings } : tag;
}

export function storedParts(value: object, hasFields: boolean): Parts | undefined {
  const ruled = ruledParts(value);
  if (ruled) return ruled;
  if (isDomNode(value)) return { text: markupOf(value as Element) };
  if (isCollection(value)) return { values: [...value] };
  if (hasFields) return undefined;
  const text = String(value);
  return text.startsWith('[object ') ? { readings: readGetters(value) } : { text };
}

function markupOf(node: Element): unknown {
  try {
    return node.outerHTML ?? node.textContent;
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause;
    throw usageError(
      `a file snapshot stores a DOM node as its HTML, and this <${node.nodeName.toLowerCase()}> is nested too deeply for the DOM to write that. Snapshot a part of it.`,
      { cause },
    );
  }
}

/** All that shows of private state. Sorted, as Node and jsdom declare them in different orders. */
function readGetters(value: object): Fields {
  const fields: Fields = {};
  for (const name of getterNames(value).sort()) {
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
