import { parse, type AttributeSelector, type Selector } from 'css-what';
import { describe, usageError } from '../core/options/errors';
import { attributeOf, flavourOf, isElement, nameOf } from '../core/inspect/markup-tree';
import type { Place } from '../core/rules/place';

type Matcher = (place: Place) => boolean;

const OPERATORS: Record<string, ((actual: string, wanted: string) => boolean) | undefined> = {
  exists: () => true,
  equals: (actual, wanted) => actual === wanted,
  element: (actual, wanted) => wanted !== '' && actual.split(/\s+/).includes(wanted),
  start: (actual, wanted) => wanted !== '' && actual.startsWith(wanted),
  end: (actual, wanted) => wanted !== '' && actual.endsWith(wanted),
  any: (actual, wanted) => wanted !== '' && actual.includes(wanted),
  hyphen: (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
};

/** A CSS selector that works alike on DOM nodes and React's trees. It sees only the snapshot. */
export function compileSelector(caller: string, selector: string): Matcher {
  try {
    const choices = parse(selector);
    if (choices.length === 0) throw new Error('it is empty');
    return anyOf(choices);
  } catch (error) {
    throw usageError(
      `${caller}() can't use the selector ${describe(selector)}: ${(error as Error).message}. ` +
        'Use tags, component names, classes, ids, attributes, :not(), :is(), " " and ">".',
    );
  }
}

function anyOf(choices: Selector[][]): Matcher {
  const matchers = choices.map((tokens) => {
    const isOpen = [tokens[0], tokens.at(-1)].some((token) => token?.type === 'child');
    if (isOpen) throw new Error('">" needs an element on both sides');
    return tokens.reduce<Matcher>(extend, (place) => isElement(place.value));
  });
  return (place) => matchers.some((matches) => matches(place));
}

const parentOf = (place: Place): Place | undefined =>
  place.link === 'child' ? place.parent : undefined;

/** Adds one token to the matcher for everything to its left. */
function extend(left: Matcher, token: Selector): Matcher {
  if (token.type === 'child' || token.type === 'descendant') {
    return (place) => {
      if (!isElement(place.value)) return false;
      for (let above = parentOf(place); above; above = parentOf(above)) {
        if (left(above)) return true;
        if (token.type === 'child') break;
      }
      return false;
    };
  }
  const matches = simple(token);
  return (place) => isElement(place.value) && matches(place) && left(place);
}

function simple(token: Selector): Matcher {
  if (token.type === 'universal') return () => true;
  if (token.type === 'attribute') return attribute(token);
  if (token.type === 'tag') {
    return ({ value }) =>
      nameOf(value) === (flavourOf(value) === 'dom' ? token.name.toLowerCase() : token.name);
  }
  if (token.type === 'pseudo' && Array.isArray(token.data) && /^(not|is|where)$/.test(token.name)) {
    const inner = anyOf(token.data);
    return token.name === 'not' ? (place) => !inner(place) : inner;
  }
  throw new Error(
    `${'name' in token ? `:${token.name}` : `the ${token.type} combinator`} is not supported`,
  );
}

function attribute({ name, action, value: wanted, ignoreCase }: AttributeSelector): Matcher {
  const compare = OPERATORS[action];
  if (!compare) throw new Error('"!=" is not supported');
  const fold = (text: string): string => (ignoreCase === true ? text.toLowerCase() : text);
  return ({ value }) => {
    const actual = attributeOf(value, name);
    return actual !== undefined && actual !== null && compare(fold(String(actual)), fold(wanted));
  };
}
