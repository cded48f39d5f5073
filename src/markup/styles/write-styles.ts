// The rules of one generated class as text, with nothing generated left in it.
import type { Block, Declaration } from '../../core/css/syntax';
import { outsideLiterals, tidyPrelude, tidyValue, withoutPrefixedCopies } from './declarations';
import { classInSelector, unescaped, type SheetRule } from './read-sheet';
import type { StyleClass } from './style-index';

export interface Spelling {
  /** What the class itself is called. Its keyframes are named after it. */
  self: string;
  /** What another class in a selector is called. */
  other(name: string): string;
  value(declaration: Declaration): string;
}

const USES_DEFINITIONS = /^(?:-\w+-)?(?:animation|font|list-style|--)/;

const declarationsIn = ({ declarations, blocks }: Block): Declaration[] => [
  ...declarations,
  ...blocks.flatMap(declarationsIn),
];

/** The keyframes, fonts and variables that the class uses. Of namesakes, the next after its rules. */
function definitionsFor({ rules, index, position }: StyleClass): SheetRule[] {
  if (index.definitions.length === 0) return [];
  const names = rules
    .flatMap(({ block }) => declarationsIn(block))
    .filter(({ property }) => USES_DEFINITIONS.test(property))
    .flatMap(({ property, value }) => [property, ...value.split(/[\s,]+/), ...value.split(',')])
    .map((name) => name.trim().replace(/^["']|["']$/g, ''));
  return [...new Set(names)].flatMap((name) => {
    const isIt = (rule: SheetRule): boolean => rule.defines === name;
    const all = index.definitions.filter(isIt);
    if (all.length < 2 || all[0]!.block.prelude === '@font-face') return all;
    return [index.definitions.slice(position).find(isIt) ?? all.at(-1)!];
  });
}

function nested(prelude: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [`${prelude} {`, ...lines.map((line) => `  ${line}`), '}'];
}

export function writeStyles(styleClass: StyleClass, spelling: Spelling): string {
  const definitions = definitionsFor(styleClass);
  const keyframes = definitions
    .filter(({ block }) => block.prelude.startsWith('@keyframes'))
    .map(({ defines }) => defines);
  const renameKeyframes = (code: string): string =>
    code.replace(/[\w-]+/g, (word) => {
      const index = keyframes.indexOf(word);
      return index < 0 ? word : `${spelling.self}-keyframes${index > 0 ? `-${index + 1}` : ''}`;
    });
  const renameClass = (whole: string, escaped: string | undefined): string => {
    if (escaped === undefined) return whole;
    const name = unescaped(escaped);
    const renamed = name === styleClass.name ? spelling.self : spelling.other(name);
    return renamed === name ? whole : `.${renamed}`;
  };
  const preludeOf = (prelude: string): string =>
    prelude.startsWith('@keyframes')
      ? renameKeyframes(tidyPrelude(prelude))
      : tidyPrelude(prelude).replace(classInSelector(), renameClass);
  const lineOf = ({ property, value, important }: Declaration): string => {
    const isAnimation = keyframes.length > 0 && /animation|^--/.test(property);
    const tidy = tidyValue(isAnimation ? outsideLiterals(value, renameKeyframes) : value);
    const spelled = spelling.value({ property, value: tidy, important });
    return `${property}: ${spelled}${important ? ' !important' : ''};`;
  };
  const linesOf = ({ prelude, declarations, blocks }: Block): string[] =>
    nested(preludeOf(prelude), [
      ...withoutPrefixedCopies(declarations).map(lineOf),
      ...blocks.flatMap(linesOf),
    ]);

  const texts = [...styleClass.rules, ...definitions].map(({ conditions, block }) =>
    conditions
      .reduceRight((lines, outer) => nested(tidyPrelude(outer), lines), linesOf(block))
      .join('\n'),
  );
  // Two copies of a library write the same rules twice. The last one counts, as in the cascade.
  return [...new Set(texts.reverse())].filter(Boolean).reverse().join('\n\n');
}

const DIGEST_LENGTH = 7;

/** 36 bits of two FNV-like sums, in plain arithmetic so that it is the same in every browser. */
export function digestOf(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x85ebca6b);
    high ^= high >>> 15;
  }
  const sum = (high >>> 12) * 2 ** 32 + (low >>> 0);
  return (sum % 36 ** DIGEST_LENGTH).toString(36).padStart(DIGEST_LENGTH, '0');
}
