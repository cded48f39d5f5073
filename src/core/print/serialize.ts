import type { Config, Printer } from 'pretty-format';
import { isOtherPlugin, partsAmong, rulesAmong, type Part } from '../rules/brand';
import { isError } from '../inspect/kinds';
import { isStackOverflow } from '../options/errors';
import type { Numbers } from '../rules/numbering';
import { RulePass } from '../rules/rule-pass';
import { Place, rootPlace } from '../rules/place';
import type { Rule } from '../rules/rule';
import { tooDeep } from '../walk/walk';
import { indented, type Position } from './context';
import { RulePrinter } from './rule-printer';

const NUMBERS = Symbol.for('snapsmith.numbers.v1');

/**
 * One snapshot can reach us several times, when another serializer prints its root. The printer
 * makes `config.colors` anew for each snapshot, and it survives a spread of the config, so the
 * numbers hang there and end with the print.
 */
function numbersOf(config: Config): Numbers {
  const holder = config.colors as { [NUMBERS]?: Numbers };
  const numbers = holder[NUMBERS] ?? new Map();
  Reflect.defineProperty(holder, NUMBERS, { value: numbers });
  return numbers;
}

/** Prints a value with every rule that the runner knows, and with `own` in any case. */
export function serializeWith(
  own: readonly Part[],
  value: unknown,
  config: Config,
  at: Position,
  runnersPrinter: Printer,
): string {
  const registered = partsAmong(config.plugins);
  const missing = own.filter((part) => !registered.includes(part));
  const parts = [...missing, ...registered];
  const outranked = (rule: Rule, candidate: unknown): boolean =>
    parts.slice(0, parts.indexOf(rule)).some((part) => isOtherPlugin(part) && part.test(candidate));
  const sharesMarkup = (): boolean => {
    const element = {
      $$typeof: Symbol.for('react.test.json'),
      type: 'a',
      props: {},
      children: null,
    };
    return parts.filter((part) => isOtherPlugin(part) && part.test(element)).length > 1;
  };
  const rules = rulesAmong(parts);
  const pass = new RulePass(rules, {
    numbers: numbersOf(config),
    printsPreface: true,
    outranked,
    sharesMarkup,
  });
  const printer = new RulePrinter(pass, parts, config, runnersPrinter);

  pass.printInline = (part) => {
    const needsRunner = printer.pluginFor(part.value) ?? (pass.opensErrors && isError(part.value));
    if (!needsRunner) return undefined;
    const oneLine = { ...config, min: true, indent: '', spacingInner: ' ', spacingOuter: '' };
    return new RulePrinter(pass, parts, oneLine, runnersPrinter).print(part, {
      indentation: '',
      depth: 1,
      refs: [],
    });
  };

  // Where we aren't registered, a serializer that wraps ours has called, and would do so again.
  const except =
    missing.length > 0 ? registered.filter(isOtherPlugin).find((p) => p.test(value)) : undefined;
  const isRoot = at.depth === 0 || missing.length > 0;
  const place = isRoot ? rootPlace(value) : new Place(rootPlace({}), 'other', undefined, value);
  try {
    const text = printer.print(place, { ...at, refs: [...at.refs] }, { except });
    const prefaces = new Set(rules.flatMap((rule) => rule.preface?.(pass) || []));
    return (
      [...prefaces]
        .map((preface) => indented(`${preface}\n\n`, at.indentation) + at.indentation)
        .join('') + text
    );
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep(error) : error;
  }
}
