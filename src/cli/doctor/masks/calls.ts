// A serializer as data, from which both the code to paste and the real thing are made.
import { isObject, isRegExp } from '../../../core/inspect/kinds';
import { partsOf, rulesAmong } from '../../../core/rules/brand';
import type { Rule } from '../../../core/rules/rule';
import type { Serializer } from '../../../core/serializer/serializer';

type Factory = ((...args: never[]) => Serializer) | (new (...args: never[]) => Serializer);

export interface Call {
  /** The name under which `factory` is exported. */
  name: string;
  factory: Factory;
  args: readonly unknown[];
}

/** `call({ maskUuids })`: the key gives the name, which a bundler may take from the function. */
export function call(named: Record<string, Factory>, ...args: unknown[]): Call {
  const [name, factory] = Object.entries(named)[0]!;
  return { name, factory, args };
}

const isClass = ({ name }: Call): boolean => /^[A-Z]/.test(name);

/** Rules hold no state, so one set serves all uses of a call. */
const RULES = new WeakMap<Call, Rule[]>();

export function rulesOf(made: Call): Rule[] {
  if (RULES.has(made)) return RULES.get(made)!;
  const { factory, args } = made;
  const serializer = isClass(made)
    ? Reflect.construct(factory, args)
    : Reflect.apply(factory, undefined, args);
  return RULES.set(made, rulesAmong(partsOf(serializer)!)).get(made)!;
}

export function codeOf(made: Call): string {
  return `${isClass(made) ? 'new ' : ''}${made.name}(${made.args.map(literal).join(', ')})`;
}

const UNSEEN = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu;

/** In code units, which a RegExp without the `u` flag reads too. */
const escaped = (odd: string): string =>
  odd.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** A literal that is safe in code, in a comment and on a terminal. */
export function literal(value: unknown): string {
  if (isRegExp(value)) return String(value).replace(UNSEEN, escaped);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (isObject(value)) {
    const options = Object.entries(value).filter(([, option]) => option !== undefined);
    return `{ ${options.map(([name, option]) => `${name}: ${literal(option)}`).join(', ')} }`;
  }
  if (typeof value !== 'string') return String(value);
  if (/^[\w.[\]*]*$/.test(value)) return `'${value}'`;
  const body = JSON.stringify(value)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => ({ '\\"': '"', "'": "\\'" })[part] ?? part);
  return `'${body.replace(UNSEEN, escaped)}'`;
}
