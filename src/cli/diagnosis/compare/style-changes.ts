// A class that is a hash of an element's styles changes when they do.
import { classesIn } from '../../../markup/classes/class-list';
import { isStyleHash } from '../../../markup/styles/with-styles';
import type { Change } from '../differences';
import { markupPartsOf, mayHoldMarkup } from '../masks/markup-in-text';

const CLASS = /^class(?:Name)?$/;
/** What maskClassNames() prints for an element's styles. */
const DIGEST = /^style-[a-z\d]{7}$/;

export function markStyleChanges(changes: readonly Change[]): void {
  for (const change of changes) {
    const { texts, place, nodes } = change;
    if (!texts || !nodes) continue;
    const [before, after] = [nodes[0], nodes[1]].map(({ text }) =>
      classListsIn(text, place.attribute),
    );
    if (before!.length !== after!.length) continue;
    const changed = after!.flatMap((list, at) => {
      const old = hashesIn(before![at]!);
      return old.length > 0 && hashesIn(list).some((name) => !old.includes(name)) ? [at] : [];
    });
    if (changed.length === 0) continue;
    // styled-components hashes the component's id too, which depends on the order of definition.
    const idsOf = (list: string[]): string => list.filter((name) => /(?:^|-)sc-/.test(name)).join();
    const hashes = new Set([...before!, ...after!].flatMap(hashesIn));
    const [from, to] = texts.map((text) =>
      text.replace(/[\w-]+/g, (word) => (hashes.has(word) ? '' : word)),
    );
    const isUnknown =
      from === to && changed.every((at) => idsOf(before![at]!) !== idsOf(after![at]!));
    if (isUnknown) change.doubt = 'styles';
    else change.isOfStyles = true;
  }
}

const hashesIn = (list: string[]): string[] =>
  list.filter((name) => DIGEST.test(name) || isStyleHash(name, list));

function classListsIn(text: string, attribute: string | undefined): string[][] {
  if (attribute !== undefined) return CLASS.test(attribute) ? [classesIn(text)] : [];
  return (mayHoldMarkup(text) ? markupPartsOf(text) : [])
    .filter(({ place }) => CLASS.test(place.attribute ?? ''))
    .map(({ place }) => classesIn(place.source as string));
}
