import type { Plugin } from 'pretty-format';
import { tagOf } from './core/inspect/kinds';
import { lazy } from './core/loading/lazy';
import { LATEST_EDITION } from './core/options/edition';
import { describe, usageError } from './core/options/errors';
import { isOtherPlugin, partsAmong, partsOf, rulesAmong } from './core/rules/brand';
import type { Rule } from './core/rules/rule';
import { scopeOf, wrap, type Scope } from './core/rules/scope';
import { nothingSelected } from './core/selectors/nothing-selected';
import { applyRules } from './core/serializer/apply';
import { checkSerializers, type AnySerializer } from './core/serializer/combine';
import type { Serializer } from './core/serializer/serializer';
import * as html from './html';
import * as markup from './markup';
import { commandOutput } from './presets/command-output';
import { stable } from './presets/stable';
import { registerWrappers } from './runners/any/register-wrappers';
import * as text from './text';
import * as values from './values';
import * as views from './views';

/** A function or class of snapsmith that makes a serializer, such as `maskDates`. */
export type Factory = ((...args: never[]) => Serializer) | (new (...args: never[]) => Serializer);

/**
 * Gives one value more rules, which are asked before the registered ones.
 *
 * ```ts
 * expect(withRules(order, replaceProperty('total'))).toMatchSnapshot();
 * // { "id": 7, "total": "[SNAPSHOT_PLACEHOLDER]" }
 * ```
 */
export function withRules(value: unknown, ...serializers: AnySerializer[]): object {
  checkSerializers('withRules', serializers);
  const inner = open('withRules', value);
  return wrap({
    ...inner,
    added: [...new Set([...inner.added, ...partsAmong(serializers as Plugin[])])],
    apply: (wrapper) => applyRules([], wrapper),
    nothingSelected: (selectors, whole) => nothingSelected('withRules', selectors, whole),
  });
}

/**
 * Switches off the rules of these factories for one value, also inside a preset. Without a
 * factory, it switches off all of snapsmith's.
 *
 * ```ts
 * expect(withoutRules(output, stripAnsi)).toMatchSnapshot(); // keeps its colours
 * expect({ id, due: withoutRules(due) }).toMatchSnapshot(); // "due": 2031-05-01T00:00:00.000Z
 * ```
 */
export function withoutRules(value: unknown, ...factories: Factory[]): object {
  const names = new Set(factories.flatMap(ruleNamesOf));
  const inner = open('withoutRules', value);
  const isUnnamed = ({ name, standsFor = name }: Rule): boolean =>
    !names.has(name) && !names.has(standsFor);
  return wrap({
    ...inner,
    added: inner.added.filter((part) => isOtherPlugin(part) || isUnnamed(part)),
    keeps: (rule) => factories.length > 0 && isUnnamed(rule) && (inner.keeps?.(rule) ?? true),
  });
}

/** Two wrappers right around one value become one. */
function open(caller: string, value: unknown): Scope {
  if (tagOf(value) === '[object Promise]') {
    throw usageError(
      `${caller}() got a promise, and can't see its value. Write ${caller}(await promise, …).`,
    );
  }
  registerWrappers();
  return scopeOf(value) ?? { value, added: [] };
}

const namesIn = (serializer: unknown): string[] =>
  rulesAmong(partsOf(serializer) ?? []).map((rule) => rule.name);

const inStable = lazy(() => namesIn(stable({ edition: LATEST_EDITION })));
const inCommandOutput = lazy(() => namesIn(commandOutput({ edition: LATEST_EDITION })));

/** A rule has its factory's name. A preset stands for the factories in it. */
function ruleNamesOf(factory: unknown): string[] {
  const exported = { ...html, ...markup, ...text, ...values, ...views, stable, commandOutput };
  // By identity first, since a bundler may rename a function. `ariaTree` is in another entry.
  const name =
    Object.entries(exported).find(([, known]) => known === factory)?.[0] ??
    (typeof factory === 'function' ? factory.name : '');
  if (name === 'stable') return inStable();
  if (name === 'commandOutput') return inCommandOutput();
  if (Object.hasOwn(exported, name) || name === 'ariaTree') return [name];
  const made = new Set(namesIn(factory));
  const example = made.size === 1 ? [...made][0] : 'maskDates';
  throw usageError(
    `withoutRules() needs factories of snapsmith, but got ${made.size > 0 ? 'a serializer' : describe(factory)}. Name each without parentheses, as in withoutRules(value, ${example}).`,
  );
}
