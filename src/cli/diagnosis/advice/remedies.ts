// The serializers that the doctor can suggest: each as code to paste, and as the real thing.
import { partsOf, rulesAmong } from '../../../core/rules/brand';
import { isElement } from '../../../core/inspect/markup-tree';
import { RulePass } from '../../../core/rules/rule-pass';
import { keySegment, samePlace, type Place } from '../../../core/rules/place';
import type { Pass, Rule } from '../../../core/rules/rule';
import type { Serializer } from '../../../core/serializer/serializer';
import { removeAttributes } from '../../../markup/remove-attributes';
import type { NoiseKind } from '../masks/noise-kinds';
import { ReplacedRedaction, SortedRedaction } from '../../../values/redactions';
import { PLACEHOLDER, replaceProperty } from '../../../values/replace-property';
import { printedName } from '../../read/stand-ins';

export interface Remedy {
  code: string;
  /** The export that the code uses. */
  factory: string;
  /** A `mask` goes by the shape of a value, the others by its place. */
  effect: 'mask' | 'replace' | 'sort';
  /** The key or attribute that it names. */
  name?: string;
  rules: readonly Rule[];
}

/** A string literal that is safe in code, in a comment and on a terminal. */
export function literal(text: string): string {
  if (/^[\w.[\]*]*$/.test(text)) return `'${text}'`;
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => ({ '\\"': '"', "'": "\\'" })[part] ?? part)
    .replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, (odd) => `\\u{${odd.codePointAt(0)!.toString(16)}}`);
  return `'${body}'`;
}

const isUnknownGround = (parent: Place): boolean =>
  printedName(parent.source as object).startsWith('[');

/** Rules take such a list for one value, and don't reach its items. */
const isBinary = (list: Place): boolean =>
  ['ArrayBuffer', 'DataView'].includes(printedName(list.source as object));

/** Makes each remedy once, so that equal ones are the same. */
export class Remedies {
  private readonly known = new Map<string, Remedy>();
  private readonly masks = new Map<NoiseKind, Remedy>();
  private readonly passes = new Map<Remedy, Pass>();

  mask(kind: NoiseKind): Remedy {
    let mask = this.masks.get(kind);
    if (!mask) this.masks.set(kind, (mask = this.remedy(`${kind.factory}()`, 'mask', kind.create)));
    return mask;
  }

  /** Ways to take the value at `place` out of a snapshot, the plainest first. */
  forValue(place: Place, wildcards: ReadonlySet<Place>): Remedy[] {
    const { link, key, attribute, parent } = place;
    const remedies: Remedy[] = [];
    if (link === 'key' && typeof key === 'string') {
      if (!wildcards.has(place) && !isUnknownGround(parent!)) {
        const create = (): Serializer => replaceProperty(key);
        remedies.push(this.remedy(`replaceProperty(${literal(key)})`, 'replace', create, key));
      }
    } else if (attribute !== undefined) {
      const code = `removeAttributes(${literal(attribute)})`;
      remedies.push(this.remedy(code, 'replace', () => removeAttributes(attribute), attribute));
    }
    const selector =
      link === 'item' ? itemSelector(place, wildcards) : selectorOf(place, wildcards);
    if (selector) {
      const code = `new ReplacedRedaction(${literal(selector)}, ${literal(PLACEHOLDER)}, false)`;
      const create = (): Serializer => new ReplacedRedaction(selector, PLACEHOLDER, false);
      remedies.push(this.remedy(code, 'replace', create, String(key)));
    }
    return remedies;
  }

  forOrder(place: Place, wildcards: ReadonlySet<Place>): Remedy[] {
    if (isElement(place.source) || isBinary(place)) return [];
    const { key, link } = place;
    // Below a mock or an element there is no path to follow, but the key still is one.
    const anywhere =
      link === 'key' && typeof key === 'string' ? `.**${keySegment(key)}` : undefined;
    const selector = link === 'root' ? '.' : (selectorOf(place, wildcards) ?? anywhere);
    if (!selector || (link === 'key' && isUnknownGround(place.parent!))) return [];
    const code = `new SortedRedaction(${literal(selector)})`;
    return [this.remedy(code, 'sort', () => new SortedRedaction(selector), String(key))];
  }

  /** What the remedy's own rules do to the value at `place`. */
  effectAt(remedy: Remedy, place: Place): 'drops' | 'changes' | undefined {
    if (!this.passes.has(remedy)) this.passes.set(remedy, new RulePass(remedy.rules));
    const twin = samePlace(place, place.source);
    if (!this.passes.get(remedy)!.keeps(twin)) return 'drops';
    return twin.replacement || !Object.is(twin.value, place.source) ? 'changes' : undefined;
  }

  /** Whether the remedy takes away the value at `place`, or one around it. */
  covers(remedy: Remedy, place: Place | undefined): boolean {
    if (remedy.effect !== 'replace') return false;
    for (; place; place = place.parent) if (this.effectAt(remedy, place)) return true;
    return false;
  }

  private remedy(
    code: string,
    effect: Remedy['effect'],
    create: () => Serializer,
    name?: string,
  ): Remedy {
    if (!this.known.has(code)) {
      const factory = /(\w+)\(/.exec(code)![1]!;
      this.known.set(code, { code, factory, effect, name, rules: rulesAmong(partsOf(create())!) });
    }
    return this.known.get(code)!;
  }
}

function itemSelector(item: Place, wildcards: ReadonlySet<Place>): string | undefined {
  if (isBinary(item.parent!)) return undefined;
  const list = selectorOf(item.parent!, wildcards);
  if (list === undefined) return undefined;
  return `${list}[${wildcards.has(item) ? '' : (item.key as number)}]`;
}

/** The selector of `place` in every item of the lists around it. That of the root is empty. */
function selectorOf(place: Place, wildcards: ReadonlySet<Place>): string | undefined {
  const { link, key, parent } = place;
  if (!parent) return '';
  const before = selectorOf(parent, wildcards);
  if (before === undefined || place.attribute !== undefined) return undefined;
  if (link === 'item') return `${before}[]`;
  if (link !== 'key' || typeof key !== 'string' || isUnknownGround(parent)) return undefined;
  return before + (wildcards.has(place) ? '.*' : keySegment(key));
}
