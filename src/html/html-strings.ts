import { lazy } from '../core/loading/lazy';
import { aBoolean, checkOptions } from '../core/options/checks';
import { anEdition, type Edition, type EditionOption } from '../core/options/edition';
import type { Place } from '../core/rules/place';
import { verbatim, type Rule } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import type { HtmlDocument } from './nodes';

export interface HtmlStringsOptions extends EditionOption {
  /** Also lays the string out like a DOM snapshot. */
  format?: boolean;
}

const reader = lazy(() => require('./reader') as typeof import('./reader'));

const STARTS_WITH_TAG = /^\s*<(?:[a-z][^\s/<>@]*[\s/>]|!--|!doctype\s|\?xml\s)/i;
/** HTML has these tags too, but a page rarely starts with one. */
const MAY_BE_XML = /^\s*<(?:svg|data|object|output|address|map|code)[\s>]/;
const END_TAG = /^<\/[a-z][^\s/<>]*\s*>\s*$/i;

/** HTML starts with a tag, or ends with an element. A sentence that mentions one does neither. */
function htmlIn(text: string, place: Place): HtmlDocument | undefined {
  // Markup in a text node is what the page shows, as a code sample is.
  if (!text.includes('<') || place.link === 'child') return undefined;
  if (STARTS_WITH_TAG.test(text)) return reader().parseHtml(text);
  if (!END_TAG.test(text.slice(text.lastIndexOf('<')))) return undefined;
  const document = reader().parseHtml(text);
  return document.hasWholeElement ? document : undefined;
}

function maskInPlace(edition: Edition): Rule {
  return {
    name: 'htmlStrings',
    // Before the masks in text, as a rule that replaces an attribute is in a DOM.
    stage: 'place',
    find(text, place, pass) {
      const document = place && htmlIn(text, place);
      if (!document) return undefined;
      const options = { removesLines: edition >= 3 };
      const spans = reader().spansIn(text, document, place, pass.markupOnly(), options);
      return spans.length > 0 ? spans : undefined;
    },
  };
}

function layOut(edition: Edition): Rule {
  return {
    name: 'htmlStrings',
    change(value, place, pass) {
      if (typeof value !== 'string' || place.attribute !== undefined) return undefined;
      const asHtml = htmlIn(value, place);
      if (!asHtml?.hasWholeElement) return undefined;
      const isXml = reader().isXml(value, asHtml);
      const keepsCase = isXml || (edition >= 3 && MAY_BE_XML.test(value));
      const asXml = isXml && edition >= 3;
      const document = keepsCase ? reader().parseHtml(value, { keepsCase, asXml }) : asHtml;
      return {
        kind: 'replace',
        write: () => verbatim(reader().layOut(document, place, pass, { asXml }) || '""'),
      };
    },
  };
}

/**
 * Makes the markup rules apply inside strings that are HTML. Only the masked spans change.
 *
 * ```ts
 * combine(htmlStrings({ edition: 3 }), maskGeneratedIds({ edition: 3 }));
 * // "<input id=':r5:'>" prints "<input id='id-1'>"
 * ```
 */
export function htmlStrings(options: HtmlStringsOptions = {}): Serializer {
  checkOptions('htmlStrings', options, { edition: anEdition, format: aBoolean });
  const { edition = 1, format } = options;
  return toSerializer(maskInPlace(edition), ...(format ? [layOut(edition)] : []));
}
