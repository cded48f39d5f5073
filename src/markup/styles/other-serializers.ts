// The serializers of Emotion and styled-components tie each element to its styles by its classes,
// so those must stay. Where such a serializer is registered but passes an element up, they are ours.
import { isElement, isReactMarkup } from '../../core/inspect/markup-tree';
import type { Place } from '../../core/rules/place';
import type { Pass } from '../../core/rules/rule';
import { Survey } from '../survey';

/** Up to 7.0.5, jest-styled-components sets this on all that it prints, and never prints it again. */
const PRINTED_MARK = '__jest-styled-components__';

/** The mark is there in the first snapshot too, so we note which snapshot that was. */
const firstSnapshots = new WeakMap<object, object>();

function wasPrintedBefore(attribute: Place, pass: Pass): boolean {
  const snapshot = pass.memo(firstSnapshots, () => ({}));
  const survey = Survey.around(attribute, pass);
  survey.once(firstSnapshots, () => {
    for (const element of survey.elements as object[]) {
      if (!firstSnapshots.has(element)) firstSnapshots.set(element, snapshot);
    }
  });
  // An element that is new to it is printed with everything inside.
  for (let place = attribute.parent; place; place = place.parent) {
    if (!isElement(place.value)) continue;
    const element = place.value as object;
    if (!(PRINTED_MARK in element) || firstSnapshots.get(element) === snapshot) return false;
  }
  return true;
}

/** Whether the other serializer passes up the element that has this class attribute. */
export function isPassedUp(attribute: Place, pass: Pass): boolean {
  const element = attribute.parent?.value as object;
  const isInString = !isReactMarkup(element) && !('ownerDocument' in element);
  return isInString || (wasPrintedBefore(attribute, pass) && /sc-/.test(String(attribute.value)));
}
