import { parse, type Selector as Token } from 'css-what';
import { parsePosition, type Position } from './positions';

/** One compound selector, such as `a.nav[href]`, and how it hangs on the one before it. */
export interface Step {
  combinator: string;
  tests: Test[];
}

export type Test =
  | { type: 'tag'; name: string }
  | { type: 'attribute'; name: string; action: string; value: string; ignoreCase: boolean }
  | { type: 'pseudo'; name: string; argument: string; selectors: Step[][]; position?: Position };

/** An element itself, or one of its pseudo-elements. */
export type Target = '' | '::before' | '::after';

export interface Selector {
  steps: Step[];
  specificity: number;
  pseudoElement: Target;
  /** The argument of `::slotted()`. */
  slotted?: Step[];
  /** The argument of `::part()`. */
  part?: string;
}

const ID = 2 ** 16;
const CLASS = 2 ** 8;
const COMBINATORS = ['descendant', 'child', 'adjacent', 'sibling'];
const parsedLists = new WeakMap<object, { list: string; selectors: Selector[] }>();

/** The selectors of a rule that can reach an element, its `::before` or its `::after`. */
export function selectorsOf(rule: object, list: string): Selector[] {
  let parsed = parsedLists.get(rule);
  if (parsed?.list !== list) parsedLists.set(rule, (parsed = { list, selectors: parseList(list) }));
  return parsed.selectors;
}

function parseList(list: string): Selector[] {
  const alternatives = tokenize(list);
  // A browser drops the whole rule for one selector that it doesn't know.
  const isForeign = (token: Token): boolean =>
    (token.type === 'pseudo' || token.type === 'pseudo-element') && /^-(moz|ms)-/.test(token.name);
  if (alternatives.some((tokens) => tokens.some(isForeign))) return [];
  return alternatives.flatMap((tokens) => toSelector(tokens) ?? []);
}

function tokenize(list: string): Token[][] {
  try {
    return parse(list);
  } catch {
    return [];
  }
}

function toSelector(tokens: Token[]): Selector | undefined {
  const selector: Selector = { steps: [], specificity: 0, pseudoElement: '' };
  let end = tokens.length;
  for (; end > 0; end--) {
    const token = tokens[end - 1]!;
    if (token.type !== 'pseudo-element') break;
    if (token.name === 'before' || token.name === 'after')
      selector.pseudoElement = `::${token.name}`;
    else if (token.name === 'slotted') selector.slotted = toSteps(tokenize(token.data ?? '')[0]);
    else if (token.name === 'part') selector.part = token.data ?? '';
    else return undefined;
  }
  selector.steps = toSteps(tokens.slice(0, end));
  selector.specificity += specificityOf(selector.steps) + specificityOf(selector.slotted ?? []);
  return selector;
}

function toSteps(tokens: Token[] = []): Step[] {
  const steps: Step[] = [{ combinator: 'descendant', tests: [] }];
  for (const [index, token] of tokens.entries()) {
    const step = steps.at(-1)!;
    if (!COMBINATORS.includes(token.type)) {
      if (token.type !== 'universal') step.tests.push(toTest(token));
    } else if (index === 0) step.combinator = token.type;
    else steps.push({ combinator: token.type, tests: [] });
  }
  return steps;
}

function toTest(token: Token): Test {
  if (token.type === 'tag') return { type: 'tag', name: token.name.toLowerCase() };
  if (token.type === 'attribute') {
    const name = token.name.toLowerCase();
    const ignoreCase = token.ignoreCase === true || (name === 'type' && token.ignoreCase === null);
    const value = ignoreCase ? token.value.toLowerCase() : token.value;
    // css-what marks `#a` and `.a`, unlike `[id=a]`, as case-blind in quirks mode.
    const action = name === 'id' && token.ignoreCase === 'quirks' ? 'id' : token.action;
    return { type: 'attribute', name, action, value, ignoreCase };
  }
  if (token.type !== 'pseudo') return { type: 'pseudo', name: '', argument: '', selectors: [] };
  const { name, data } = token;
  if (Array.isArray(data)) {
    return { type: 'pseudo', name, argument: '', selectors: data.map(toSteps) };
  }
  const [argument = '', filter = ''] = (data ?? '').split(/\sof\s/);
  const selectors = tokenize(filter).map(toSteps);
  return { type: 'pseudo', name, argument, selectors, position: parsePosition(name, argument) };
}

function specificityOf(steps: Step[]): number {
  let sum = 0;
  for (const { tests } of steps) {
    for (const test of tests) {
      if (test.type === 'tag') sum += 1;
      else if (test.type === 'attribute') sum += test.action === 'id' ? ID : CLASS;
      else if (test.name !== 'where') {
        if (!['is', 'not', 'has'].includes(test.name)) sum += CLASS;
        sum += Math.max(0, ...test.selectors.map(specificityOf));
      }
    }
  }
  return sum;
}
