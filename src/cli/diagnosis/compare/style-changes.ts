// A class that is a hash of an element's styles changes when they do.
import { classesIn } from '../../../markup/classes/class-list';
import { isStyleHash } from '../../../markup/styles/with-styles';
import type { Change } from '../differences';
import { markupPartsOf, mayHoldMarkup } from '../masks/markup-in-text';
import type { Masks } from '../masks/masks';
import { STEADY_KINDS } from '../masks/noise-kinds';
import { withText, type Node } from '../value-tree';

const CLASS = /^class(?:Name)?$/;
/** What maskClassNames() prints for an element's styles. */
const DIGEST = /^style-[a-z\d]{7}$/;
/** The id of a styled component, or Emotion's for one that a selector can name. */
const COMPONENT = /(?:^|-)sc-[\w-]+$|^e(?=[a-z]*\d+[a-z])[\da-z]{5,8}\d$/;
const EMOTION = /^[a-z-]+?-(?!module)[\da-z]{5,7}(?:-(?<label>.+))?$/;
const STYLED = /^(?=.*[A-Z])[A-Za-z-]{4,9}$/;

interface Classes {
  hashes: string[];
  /** Component ids and labels, which go into the hashes along with the styles. */
  names: string[];
}

/** Where such names have changed too, the hashes say nothing about the styles. */
export function markStyleChanges(changes: readonly Change[], masks: Masks): void {
  const differ = (a: string[], b: string[]): boolean => a.join() !== b.join();
  const found = changes.flatMap((change) => {
    if (!change.texts || !change.nodes) return [];
    const [before, after] = [classesOf(change.nodes[0]), classesOf(change.nodes[1])];
    const isRenamed =
      before.names.length === after.names.length && differ(before.names, after.names);
    const isRehashed =
      before.hashes.length > 0 && after.hashes.length > 0 && differ(before.hashes, after.hashes);
    return isRehashed || isRenamed ? [{ change, before, after, isRenamed, isRehashed }] : [];
  });
  const isAnyRenamed = found.some(({ isRenamed }) => isRenamed);
  for (const { change, before, after, isRehashed } of found) {
    const [stored, first] = change.nodes!;
    const isAll =
      isAnyRenamed && masks.explain(without(before, stored), without(after, first), STEADY_KINDS);
    if (isAll) change.doubt = 'styles';
    else change.isOfStyles = isRehashed && !isAnyRenamed;
  }
}

/** More lenient than the mask: a wrong guess here changes a note, and hides nothing. */
function classesOf({ text, place }: Node): Classes {
  const classes: Classes = { hashes: [], names: [] };
  for (const list of classListsIn(text, place.attribute)) {
    list.forEach((name, at) => {
      if (COMPONENT.test(name)) return void classes.names.push(name);
      const hasKey = name.startsWith('css-') || COMPONENT.test(list[at + 1] ?? '');
      const emotion = hasKey ? EMOTION.exec(name) : null;
      const followsId = STYLED.test(name) && list.slice(0, at).some((other) => /sc-/.test(other));
      if (emotion || followsId || DIGEST.test(name) || isStyleHash(name, list)) {
        classes.hashes.push(name);
        classes.names.push(emotion?.groups!.label ?? '');
      }
    });
  }
  return classes;
}

function without({ hashes, names }: Classes, node: Node): Node {
  const gone = new Set([...hashes, ...names.filter((name) => COMPONENT.test(name))]);
  return withText(
    node,
    node.text.replace(/[\w-]+/g, (word) => (gone.has(word) ? '' : word)),
  );
}

function classListsIn(text: string, attribute: string | undefined): string[][] {
  if (attribute !== undefined) return CLASS.test(attribute) ? [classesIn(text)] : [];
  return (mayHoldMarkup(text) ? markupPartsOf(text) : [])
    .filter(({ place }) => CLASS.test(place.attribute ?? ''))
    .map(({ place }) => classesIn(place.source as string));
}
