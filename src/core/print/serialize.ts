import type { Config, Printer } from 'pretty-format';
import { isStackOverflow } from '../options/errors';
import type { Part } from '../rules/brand';
import type { Numbers } from '../rules/numbering';
import { Place, rootPlace } from '../rules/place';
import { RulePass } from '../rules/rule-pass';
import { tooDeep } from '../walk/walk';
import { indented, type Position } from './context';
import { currentInspection } from './inspection';
import { lineUpOf } from './line-up';
import { RulePrinter } from './rule-printer';

const NUMBERS = Symbol.for('snapsmith.numbers.v1');

/**
 * One snapshot can reach us several times, when another serializer prints its root. The printer
 * makes `config.colors` anew for each snapshot, and it survives a spread of the config, so the
 * numbers hang there and end with the print.
 */
function numbersOf(config: Config): Numbers {
  const holder = config.colors as { [NUMBERS]?: Numbers };
  if (holder[NUMBERS]) return holder[NUMBERS];
  const numbers: Numbers = new Map();
  Reflect.defineProperty(holder, NUMBERS, { value: numbers });
  return numbers;
}

/** Prints a value with every rule that the runner knows, and with `own` in any case. */
export function serializeWith(
  own: readonly Part[],
  value: unknown,
  config: Config,
  { indentation, depth, refs }: Position,
  runnersPrinter: Printer,
): string {
  const inspection = currentInspection();
  let lineUp = lineUpOf(own, config.plugins);
  if (inspection?.skipsRules) lineUp = lineUp.changed([], () => false);
  const pass = new RulePass(lineUp.rules, {
    numbers: () => numbersOf(config),
    printsPreface: true,
    serializers: lineUp,
    skipsRules: inspection?.skipsRules,
    onChange: inspection?.onChange,
  });
  const printer = new RulePrinter(pass, lineUp, config, runnersPrinter);
  pass.printInline = (part) => printer.printInline(part);

  // A serializer that wraps ours would call it again.
  const except = lineUp.isWrapped
    ? lineUp.others.find((p) => !own.includes(p) && p.test(value))
    : undefined;
  const isRoot = depth === 0 || lineUp.isWrapped;
  const place = isRoot ? rootPlace(value) : new Place(rootPlace({}), 'other', undefined, value);
  try {
    let text = printer.print(place, { indentation, depth, refs: [...refs] }, { except });
    for (const rule of pass.prefacers) {
      // Jest prints without indentation to diff, and a preface is indented by twos.
      const preface = rule.preface!(pass)?.replace(/^(?: {2})+/gm, (spaces) =>
        config.indent.repeat(spaces.length / 2),
      );
      if (preface) text = `${indented(preface, indentation)}\n\n${indentation}${text}`;
    }
    return text;
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep(error) : error;
  }
}
