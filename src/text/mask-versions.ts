import { lazy } from '../core/loading/lazy';
import { aListOf, checkOptions, either, type Expectation } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { escapeRegExp } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { hasDigit, SVG_PATH } from '../shapes/boundaries';
import { COLOR_CODE } from '../shapes/escape-codes';
import { contextOf } from '../shapes/settings';
import { findOutsideCodes } from './find-outside-codes';

export interface MaskVersionsOptions extends EditionOption {
  /** Masks only the versions that follow these names, such as `['Node.js', 'vite']`. */
  of?: string | readonly string[];
}

const NUMBER = '(?:0|[1-9]\\d{0,8})';
const STAGE =
  '(?:alpha|beta|rc|next|canary|dev|pre|preview|nightly|experimental|insiders|snapshot|SNAPSHOT)';
const BUILD = '(?:[.-]?[a-f]{0,12}\\d[\\da-f]{0,40}){0,1}(?:[.-][a-f]{0,12}\\d[\\da-f]{0,40}){0,4}';

const patterns = lazy(() => ({
  version: new RegExp(
    `(${SVG_PATH})|(?:(?<![\\w.])|(?<=(?<![A-Za-z\\d])[vV]|${COLOR_CODE}[vV]?))${NUMBER}\\.${NUMBER}(\\.${NUMBER})?` +
      `(?:-(?:${STAGE}${BUILD}|\\d{1,4}(?![\\d.])))?(?:\\+[\\da-zA-Z]{1,40}${BUILD})?(?![A-Za-z\\d]|\\.[\\dx*](?![a-z]))`,
    'g',
  ),
  range: /(?:[\^~]|(?:^|[\s"'@:(,|])[<>]=? ?|[<>]= ?)v?$/,
}));

const aName: Expectation = {
  wants: "a tool's name",
  accepts: (value) => typeof value === 'string' && value.trim() !== '',
};
const someNames: Expectation = {
  wants: 'an array of one or more names',
  accepts: (value) => aListOf(aName).accepts(value) && (value as string[]).length > 0,
};

/** Matches a text that ends in one of the names, as `vite v` and `"node": "` do. */
function endingInName(names: readonly string[]): RegExp {
  const choices = names.map(escapeRegExp).join('|');
  return new RegExp(
    `(?<![\\w-])(?:${choices})(?:[ _-]?version)?(?:@npm)?[\\s"'\\\\:=@/(_-]{1,40}v?$`,
    'i',
  );
}

const write = (): string => '[VERSION]';

/**
 * Masks version numbers. A range, such as `^1.2.0`, and an IP address stay visible.
 *
 * ```ts
 * maskVersions({ of: ['Node.js'] });
 * // 'Node.js v20.1.0' prints "Node.js v[VERSION]"
 * ```
 */
export function maskVersions(options: MaskVersionsOptions = {}): Serializer {
  checkOptions('maskVersions', options, { edition: anEdition, of: either(aName, someNames) });
  const named = options.of === undefined ? undefined : endingInName([options.of].flat());
  return toSerializer({
    name: 'maskVersions',
    find: (text, place) =>
      text.includes('.') && hasDigit(text)
        ? findOutsideCodes(
            text,
            patterns().version,
            ({ 0: found, 1: svgPath, 2: patch, index }) => {
              const before = contextOf(text, index, place);
              if (svgPath || patterns().range.test(before)) return undefined;
              if (named) return named.test(before) ? write : undefined;
              const isDay = /^[1-3]?\d\.1?\d\.(?:19|20)\d\d$/.test(found) && !/[v@]$/i.test(before);
              // Two numbers are a version only after a word and `v`, which the path of an API lacks.
              return (patch ? !isDay : /\w v$/.test(before)) ? write : undefined;
            },
          )
        : undefined,
  });
}
