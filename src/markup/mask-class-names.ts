import { isObject } from '../core/inspect/kinds';
import { lazy } from '../core/loading/lazy';
import { aListOf, aRegExp, checkOptions, oneOf } from '../core/options/checks';
import { anEdition, rowsOf, type Edition, type EditionOption } from '../core/options/edition';
import { usageError } from '../core/options/errors';
import type { Place } from '../core/rules/place';
import type { Pass, Span } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import { styleShapes } from '../shapes/classes/style-shapes';
import { classesIn, isClassAttribute, renameClasses } from './classes/class-list';
import { classReader } from './classes/class-reader';
import { injectedClasses, withoutHashes } from './classes/without-hashes';
import { isPassedUp } from './styles/other-serializers';
import { SheetsInReach } from './styles/sheets-in-reach';
import { printedStyles } from './styles/style-names';
import { withStyles } from './styles/with-styles';
import { Survey } from './survey';

export interface MaskClassNamesOptions extends EditionOption {
  /** More generated classes. Of each match, what the pattern's groups capture stays. */
  patterns?: readonly RegExp[];
  /**
   * For a class that stands for its element's styles, as those of Emotion and styled-components do:
   * a `'digest'` of its declarations (the default in edition 2), `'print'` them above the markup, or
   * `'ignore'` them (all that edition 1 does).
   */
  styles?: 'digest' | 'print' | 'ignore';
}

function withoutMatch(name: string, patterns: readonly RegExp[]): string | undefined {
  for (const pattern of patterns) {
    pattern.lastIndex = 0;
    const match = pattern.exec(name);
    if (!match) continue;
    const [found, ...groups] = match;
    const rest =
      name.slice(0, match.index) + groups.join('') + name.slice(match.index + found.length);
    return rest === name ? undefined : rest;
  }
  return undefined;
}

function isInjected(name: string, place: Place, pass: Pass): boolean {
  const owner = (place.parent?.value as Partial<Node> | undefined)?.ownerDocument;
  const page = owner ?? (globalThis as { document?: Document }).document;
  return pass.memo(page ?? injectedClasses, () => injectedClasses(page)).has(name);
}

/**
 * Takes the hash out of generated classes. One that stands for styles prints as a digest of them,
 * so a changed declaration still fails.
 *
 * ```ts
 * maskClassNames({ edition: 3 });
 * // class="btn _card_9fk2a_4 css-1k9zq3" prints class="btn card style-0x7fk2a"
 * ```
 */
export function maskClassNames(options: MaskClassNamesOptions & { edition: Edition }): Serializer;
/** @deprecated Pass `edition: 3`. Without an edition, a changed style goes unnoticed. */
export function maskClassNames(options?: MaskClassNamesOptions): Serializer;
export function maskClassNames(options: MaskClassNamesOptions = {}): Serializer {
  checkOptions('maskClassNames', options, {
    edition: anEdition,
    patterns: aListOf(aRegExp),
    styles: oneOf('digest', 'print', 'ignore'),
  });
  const { edition = 1, styles = edition === 1 ? 'ignore' : 'digest' } = options;
  if (edition === 1 && styles !== 'ignore') {
    throw usageError(`maskClassNames() has no styles: "${styles}" in edition 1. Add edition: 3.`);
  }
  const patterns = options.patterns?.map((pattern) => new RegExp(pattern)) ?? [];
  const table = lazy(() => classReader(edition));
  const libraries = lazy(() => rowsOf(styleShapes(), edition));

  const spansIn = (text: string, place: Place, pass: Pass, isOurs: boolean): Span[] | undefined => {
    const survey = libraries().length > 0 ? Survey.around(place, pass) : undefined;
    const sheets = survey?.once(SheetsInReach, () => new SheetsInReach(survey, libraries()));
    const classes = classesIn(text);
    const byTable = table();
    const mayBeStyled = /s[sc]-/.test(text) || classes.some((name) => sheets?.mayStyle(name));
    const readsStyles = mayBeStyled && isOurs;
    const styled =
      readsStyles && survey && sheets
        ? withStyles(classes, styles, { pass, place, byTable, sheets, survey })
        : undefined;
    const hashless =
      readsStyles && styles === 'ignore'
        ? withoutHashes(classes, (name) => isInjected(name, place, pass), byTable)
        : undefined;
    const names = classes.map(
      (name, at) =>
        withoutMatch(name, patterns) ?? styled?.[at] ?? hashless?.[at] ?? byTable(name) ?? name,
    );
    return renameClasses(text, classes, names);
  };

  return toSerializer({
    name: 'maskClassNames',
    readsMarkup: true,
    claims: isObject,
    find(text, place, pass) {
      if (!isClassAttribute(place)) return undefined;
      if (pass.sharesMarkup()) {
        return spansIn(text, place, pass, edition >= 3 && isPassedUp(place, pass));
      }
      if (libraries().length === 0) return spansIn(text, place, pass, true);
      // Most markup has the same classes on many elements, and reading their styles is slow.
      const known = Survey.around(place, pass).once(
        spansIn,
        () => new Map<string, Span[] | undefined>(),
      );
      if (!known.has(text)) known.set(text, spansIn(text, place, pass, true));
      return known.get(text);
    },
    ...(styles === 'print' && {
      preface: (notes) => [...printedStyles(notes).values()].join('\n\n') || undefined,
    }),
  });
}
