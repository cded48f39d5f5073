import type { Config, Printer } from 'pretty-format';
import { brand, isOtherPlugin, rulesAmong, type Part } from '../rules/brand';
import { isObject } from '../inspect/kinds';
import { serializeWith } from '../print/serialize';
import { drawingOf, type Rule } from '../rules/rule';
import { holdsWrapper } from '../rules/scope';
import type { Serializer } from './serializer';
import { applyRules } from './apply';

function claims(part: Part, value: unknown): boolean {
  if (isOtherPlugin(part)) return Boolean(part.test(value));
  // Only by printing what holds a value can we choose what follows its key.
  if (part.startsOwnLine && isObject(value)) return true;
  if (part.claims) return part.claims(value);
  return isObject(value) || (typeof value === 'string' && Boolean(part.find ?? part.clean));
}

/** Makes a serializer of rules. The first to be asked prints with those of all the others too. */
export function toSerializer(...parts: Part[]): Serializer {
  return serializerOf(
    parts,
    (value) => parts.some((part) => claims(part, value)) || drawingOf(value) !== undefined,
  );
}

/** A serializer without rules, which prints what holds a wrapper of `withRules` or draws itself. */
export function wrapperSerializer(): Serializer {
  return serializerOf([], (value) => holdsWrapper(value) || drawingOf(value) !== undefined);
}

function serializerOf(parts: Part[], test: Serializer['test']): Serializer {
  const serialize: Serializer['serialize'] = (value, config, indentation, depth, refs, printer) =>
    serializeWith(parts, value, config as Config, { indentation, depth, refs }, printer as Printer);
  return {
    test: brand(test, parts),
    serialize: brand(serialize, parts),
    apply: (value) => applyRules(rulesAmong(parts), value),
  };
}

/** The base of the filter and redaction classes. */
export class RuleSerializer implements Serializer {
  declare readonly test: Serializer['test'];
  declare readonly serialize: Serializer['serialize'];
  declare readonly apply: Serializer['apply'];

  /** @internal */
  protected constructor(rule: Rule) {
    Object.assign(this, toSerializer({ ...rule, readsPaths: !rule.keys }));
  }
}
