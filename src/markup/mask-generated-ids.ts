import { isObject } from '../core/inspect/kinds';
import { attributeOf, childrenOf, flavourOf, isElement } from '../core/inspect/markup-tree';
import { aListOf, aRegExp, checkOptions } from '../core/options/checks';
import { findAll, nameTester } from '../core/rules/patterns';
import type { Place } from '../core/rules/place';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Pass, Span } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';
import { GENERATED_PART, UNMISTAKABLE_PART } from './generated-ids';

export interface MaskGeneratedIdsOptions {
  /** More generated ids: each id that one of these matches is numbered as a whole. */
  patterns?: readonly RegExp[];
}

const ID_LISTS = new Set([
  ...'id name for htmlFor form list headers anchor itemref itemRef nativeID'.split(' '),
  ...'popovertarget popoverTarget commandfor commandFor'.split(' '),
  ...'activedescendant controls describedby details errormessage flowto labelledby owns'
    .split(' ')
    .map((name) => `aria-${name}`),
]);
const FRAGMENT_LINKS = new Set(['href', 'xlink:href', 'xlinkHref', 'usemap', 'useMap']);

const EACH_WORD = /\S+/g;
const FRAGMENT = /(?<=^#)\S+/g;
const IN_URL = /(?<=url\(["']?#)[^\s"'()]+/g;
const DATA = /[^\s#]+/g;

/** Where ids stand in the text of this attribute, or of a property in a `style` object. */
function idsIn(text: string, { attribute, parent }: Place): RegExp | undefined {
  if (attribute === undefined && parent?.attribute === undefined) return undefined;
  if (text.includes('url(')) return IN_URL;
  if (attribute === undefined) return undefined;
  if (ID_LISTS.has(attribute)) return EACH_WORD;
  if (FRAGMENT_LINKS.has(attribute)) return text.startsWith('#') ? FRAGMENT : DATA;
  return attribute.startsWith('data-') || attribute === 'style' ? DATA : undefined;
}

/** Ids in this markup that look like ours. Their numbers are skipped, or two ids would print alike. */
function idsLikeOurs(place: Place, pass: Pass): Set<unknown> {
  let top = place;
  while (top.parent && (top.link === 'child' || !flavourOf(top.value))) top = top.parent;
  const root = top.value;
  return pass.memo(top, () => {
    const ids = new Set<unknown>();
    const todo = [root];
    while (todo.length > 0) {
      const node = todo.pop();
      if (flavourOf(node) === 'dom') {
        for (const { id } of (node as ParentNode).querySelectorAll?.('[id^="id-"]') ?? [])
          ids.add(id);
      } else {
        for (const child of childrenOf(node)) todo.push(child);
      }
      if (isElement(node)) ids.add(attributeOf(node, 'id'));
    }
    return ids;
  });
}

/**
 * Numbers the ids that React, Vue, Angular and component libraries generate. Links between
 * elements stay checked, and ids that a person chose stay as they are.
 *
 * ```ts
 * maskGeneratedIds();
 * // <label for=":r5:" /><input id=":r5:" /> prints <label for="id-1" /><input id="id-1" />
 * ```
 */
export function maskGeneratedIds(options: MaskGeneratedIdsOptions = {}): Serializer {
  checkOptions('maskGeneratedIds', options, { patterns: aListOf(aRegExp) });
  const isUsersOwn = nameTester(options.patterns ?? []);
  return toSerializer({
    name: 'maskGeneratedIds',
    claims: isObject,
    find(text, place, pass) {
      const ids = place && idsIn(text, place);
      if (!ids) return undefined;
      const isFree = (number: number): boolean => !idsLikeOurs(place, pass).has(`id-${number}`);
      const writerFor = (id: string) => (): string => `id-${pass.numberOf('\0id', id, isFree)}`;
      const shapes = ids === DATA ? UNMISTAKABLE_PART : GENERATED_PART;
      const spans: Span[] = [];
      findAll(text, ids, ({ 0: id, index }) => {
        const parts = isUsersOwn(id)
          ? [{ start: 0, end: id.length, write: writerFor(id) }]
          : findAll(id, shapes, ([part]) => writerFor(part));
        for (const { start, end, write } of parts ?? []) {
          // A digit that a person appended must not become part of our number.
          const gap = /\d/.test(id[end] ?? '') ? '~' : '';
          spans.push({ start: index + start, end: index + end, write: () => write(pass) + gap });
        }
        return undefined;
      });
      return spans.length > 0 ? spans : undefined;
    },
  });
}
