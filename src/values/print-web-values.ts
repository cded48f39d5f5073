import { isObject } from '../core/inspect/kinds';
import { lazy } from '../core/loading/lazy';
import { checkOptions } from '../core/options/checks';
import type { Place } from '../core/rules/place';
import type { Change, Pass, Rule } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import { headerOptions, LENGTH, type HeaderOptions } from './web/headers';
import { plainRecordsRule } from './web/plain-records';
import { webKindOf, type WebKind } from './web/recognize';
import { shownName } from './web/records';

const web = lazy(() => require('./web/show') as typeof import('./web/show'));

export type PrintWebValuesOptions = HeaderOptions;

/**
 * Prints the content of `Headers`, `URLSearchParams`, `FormData`, `Request`, `Response`, `Blob` and
 * `File`, and of the responses and errors of HTTP clients. Credentials and cookies are hidden.
 *
 * ```ts
 * printWebValues();
 * // new Headers({ Authorization: 'Bearer abc' }) prints Headers { "authorization": "Bearer [SECRET]" }
 * ```
 */
export function printWebValues(options: PrintWebValuesOptions = {}): Serializer {
  checkOptions('printWebValues', options, headerOptions());
  const reprinter: Rule = {
    name: 'printWebValues',
    unwraps: true,
    change(value, place, pass) {
      if (typeof value !== 'object' || value === null) {
        return place.key === 'size' ? maskBlobSize(place, pass) : undefined;
      }
      const kind = place.link === 'child' ? undefined : webKindOf(value);
      return kind && reprint(kind, value, options);
    },
  };
  return toSerializer(reprinter, plainRecordsRule(options));
}

function reprint(kind: WebKind, value: object, options: HeaderOptions): Change | undefined {
  const { showWebValue } = web();
  const keepsOrder = ['URLSearchParams', 'FormData', 'form-data'].includes(kind);
  try {
    return { kind: 'reshape', value: showWebValue(kind, value, options), keepsOrder };
  } catch {
    // A mock that has the class but not its state.
    return undefined;
  }
}

/** The size of a Blob follows from its text, so it is noise where the text has any. */
function maskBlobSize({ parent }: Place, pass: Pass): Change | undefined {
  const blob = parent?.value;
  if (!isObject(blob) || !['Blob', 'File'].includes(shownName(blob) as string)) return undefined;
  const { content } = blob;
  const isMasked =
    typeof content === 'string' && pass.preview(() => pass.maskText(content)) !== content;
  return isMasked ? { kind: 'replace', write: () => LENGTH } : undefined;
}
