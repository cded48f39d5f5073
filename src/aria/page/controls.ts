import { groupBy } from '../../core/lists';
import { wordSet } from '../tree';
import { childWithTag, closest, descendants, type Item, type Scope } from './item';

const INPUT_TYPES = wordSet(`button checkbox color date datetime-local email file hidden image month
  number password radio range reset search submit tel text time url week`);
const LABELABLE = wordSet('button input meter output progress select textarea');
const CONTROLS = wordSet('button input optgroup option select textarea');

/** The type of an `<input>`, and `undefined` for any other element. */
export function inputType(item: Item): string | undefined {
  if (item.tag !== 'input' || item.isSvg) return undefined;
  const type = item.attributes.get('type')?.toLowerCase() ?? '';
  return INPUT_TYPES.has(type) ? type : 'text';
}

export function isCheckable(item: Item): boolean {
  const type = inputType(item);
  return type === 'checkbox' || type === 'radio';
}

export function isField(item: Item): boolean {
  return item.tag === 'input' || item.tag === 'textarea' || item.tag === 'select';
}

export function isControl(item: Item): boolean {
  return CONTROLS.has(item.tag);
}

export function isListBox(select: Item): boolean {
  return select.attributes.has('multiple') || parseInt(select.attributes.get('size') ?? '') > 1;
}

export function isSelectedOption(item: Item): boolean {
  const isMarked = ({ tag, element }: Item): boolean =>
    tag === 'option' && (element as HTMLOptionElement).selected;
  if (!isMarked(item)) return false;
  const select = closest(item, ({ tag }) => tag === 'select');
  if (!select || select.attributes.has('multiple')) return true;
  // The parser of jsdom 20 can leave several options of a plain select marked.
  const marked = descendants(select).filter(isMarked);
  return item === (marked.findLast(({ attributes }) => attributes.has('selected')) ?? marked[0]);
}

/** Whether HTML disables the element: itself, its option group or a fieldset around it. */
export function isDisabled(item: Item): boolean {
  if (item.attributes.has('disabled')) return true;
  if (item.parent?.tag === 'optgroup' && item.parent.attributes.has('disabled')) return true;
  for (let child = item; child.parent; child = child.parent) {
    const { parent } = child;
    if (parent.tag !== 'fieldset' || !parent.attributes.has('disabled')) continue;
    return child.tag !== 'legend' || child !== childWithTag(parent, 'legend');
  }
  return false;
}

/** The value of an `<input>` or `<textarea>`. */
export function fieldValue(item: Item): string {
  const { value } = item.element as HTMLInputElement;
  return inputType(item) === 'range' ? rangeValue(item, value) : value;
}

// jsdom neither rounds a slider to its step, nor moves it when `min` or `max` follow `type`.
function rangeValue(item: Item, current: string): string {
  const number = (name: string): number | undefined => {
    const text = item.attributes.get(name)?.trim();
    return text && Number.isFinite(Number(text)) ? Number(text) : undefined;
  };
  const min = number('min') ?? 0;
  const max = Math.max(min, number('max') ?? 100);
  const unclamped = wasSet(item) ? Number(current) : (number('value') ?? (min + max) / 2);
  const value = Math.min(max, Math.max(min, unclamped));
  if (item.attributes.get('step') === 'any') return String(value);
  const step = Math.max(0, number('step') ?? 1) || 1;
  const base = number('min') ?? number('value') ?? 0;
  const tidy = (figure: number): number => Number(figure.toPrecision(15));
  const nearest = tidy(base + Math.round(tidy((value - base) / step)) * step);
  return String(tidy(nearest > max ? nearest - step : nearest < min ? nearest + step : nearest));
}

/** Whether a script or a user set the value. Only then does a copy ignore its `value` attribute. */
function wasSet(input: Item): boolean {
  const copy = input.element.cloneNode() as HTMLInputElement;
  copy.setAttribute('type', 'text');
  copy.setAttribute('value', 'default');
  return copy.value !== 'default';
}

/** The labels of each control. `input.labels` would search the whole document each time. */
export function indexLabels(scope: Scope): Map<Item | undefined, Item[]> {
  const labels = scope.items.filter(({ tag }) => tag === 'label');
  return groupBy(labels, (label) => {
    const id = label.attributes.get('for');
    const control = id === undefined ? descendants(label).find(isLabelable) : scope.byId.get(id);
    return control && isLabelable(control) ? control : undefined;
  });
}

function isLabelable(item: Item): boolean {
  return LABELABLE.has(item.tag) && inputType(item) !== 'hidden';
}
