import { isObject } from '../core/inspect/kinds';
import { aListOf, aRegExp, checkOptions } from '../core/options/checks';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { moduleMeaning, withoutHashes } from './class-hashes';
import { classesIn, isClassAttribute, renameClasses } from './class-list';

export interface MaskClassNamesOptions {
  /** More generated classes. Of each match, what the pattern's groups capture stays. */
  patterns?: readonly RegExp[];
}

/** The classes that start a rule in the style sheets of Emotion and styled-components. */
function injectedClasses(page: Document | undefined): Set<string> {
  const selectors = Array.from(page?.getElementsByTagName('style') ?? [])
    .filter((style) => style.hasAttribute('data-emotion') || style.hasAttribute('data-styled'))
    .map(
      (style) =>
        style.textContent ||
        Array.from(style.sheet?.cssRules ?? [], (rule) => rule.cssText).join(''),
    );
  const starts = selectors.join('}').matchAll(/(?:^|[{}]|\*\/)\s{0,9}\.([\w-]+)/g);
  return new Set(Array.from(starts, (match) => match[1]!));
}

function withoutMatch(name: string, patterns: readonly RegExp[]): string {
  for (const pattern of patterns) {
    pattern.lastIndex = 0;
    const match = pattern.exec(name);
    if (!match) continue;
    const [found, ...groups] = match;
    return name.slice(0, match.index) + groups.join('') + name.slice(match.index + found.length);
  }
  return name;
}

/**
 * Takes the hash out of classes from CSS modules, Emotion and styled-components.
 *
 * ```ts
 * maskClassNames();
 * // class="btn _card_9fk2a_4" prints class="btn card"
 * ```
 */
export function maskClassNames(options: MaskClassNamesOptions = {}): Serializer {
  checkOptions('maskClassNames', options, { patterns: aListOf(aRegExp) });
  const patterns = options.patterns?.map((pattern) => new RegExp(pattern)) ?? [];
  return toSerializer({
    name: 'maskClassNames',
    claims: isObject,
    find(text, place, pass) {
      if (!isClassAttribute(place) || (patterns.length === 0 && !/_|s[sc]-/.test(text)))
        return undefined;
      const isInjected = (name: string): boolean => {
        const owner = (place?.parent?.value as Partial<Node> | undefined)?.ownerDocument;
        const page = owner ?? (globalThis as { document?: Document }).document;
        return pass.memo(page ?? injectedClasses, () => injectedClasses(page)).has(name);
      };
      const classes = classesIn(text);
      // The serializers of Emotion and styled-components tie each element to its styles by these.
      const isLeftToOthers = /s[sc]-/.test(text) && pass.sharesMarkup();
      const masked = isLeftToOthers
        ? classes.map((name) => moduleMeaning(name) ?? name)
        : withoutHashes(classes, isInjected);
      const names = masked.map((name, index) => {
        const own = withoutMatch(classes[index]!, patterns);
        return own === classes[index] ? name : own;
      });
      return renameClasses(text, names);
    },
  });
}
