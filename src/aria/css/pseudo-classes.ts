import {
  inputType,
  isCheckable,
  isControl,
  isField,
  isSelectedOption,
  isDisabled,
  fieldValue,
} from '../page/controls';
import { closest, descendants, type Item } from '../page/item';

type Check = (item: Item, argument: string) => boolean;

const input = (item: Item): HTMLInputElement => item.element as HTMLInputElement;
const canBeDisabled = (item: Item): boolean => isControl(item) || item.tag === 'fieldset';
const isLink: Check = (item) => /^a(rea)?$/.test(item.tag) && item.attributes.has('href');
const isRoot: Check = (item) => item.tag === 'html';
const isValidated = (item: Item): boolean => isField(item) && input(item).willValidate;
const isGroup = (item: Item): boolean => item.tag === 'form' || item.tag === 'fieldset';
const activeElement = (item: Item): Element | null => (item.scope.root as Document).activeElement;
const isFocused: Check = (item) => item.tag !== 'body' && activeElement(item) === item.element;

function isInvalid(item: Item): boolean {
  const fields = isGroup(item) ? descendants(item) : [item];
  return fields.some((field) => isValidated(field) && !input(field).validity.valid);
}

function isIndeterminate(item: Item): boolean {
  if (item.tag === 'progress') return !item.attributes.has('value');
  if (inputType(item) !== 'radio')
    return inputType(item) === 'checkbox' && input(item).indeterminate;
  const name = item.attributes.get('name');
  const isInGroup = (other: Item): boolean =>
    other.attributes.get('name') === name &&
    inputType(other) === 'radio' &&
    input(other).form === input(item).form;
  return !(name ? item.scope.items.filter(isInGroup) : [item]).some((one) => input(one).checked);
}

function hasRange(item: Item): boolean {
  const isOrdered = /^(number|range|date.*|month|week|time)$/.test(inputType(item) ?? '');
  const hasLimit = item.attributes.has('min') || item.attributes.has('max');
  return isOrdered && isValidated(item) && (hasLimit || inputType(item) === 'range');
}

function isOutOfRange(item: Item): boolean {
  const { rangeOverflow, rangeUnderflow } = input(item).validity;
  return inputType(item) !== 'range' && (rangeOverflow || rangeUnderflow);
}

function isWritable(item: Item): boolean {
  if (item.tag === 'input' || item.tag === 'textarea') {
    return !isCheckable(item) && !item.attributes.has('readonly') && !isDisabled(item);
  }
  return /^(true|plaintext-only|)$/.test(inherited(item, 'contenteditable') ?? 'false');
}

function inherited(item: Item, attribute: string): string | undefined {
  const owner = closest(item, (above) => above.attributes.has(attribute));
  return owner?.attributes.get(attribute)?.toLowerCase();
}

/** Only an environment that can show a popover has open ones. */
export function isOpenPopover(item: Item): boolean {
  if (!item.attributes.has('popover') || !('showPopover' in item.element)) return false;
  try {
    return item.element.matches(':popover-open');
  } catch {
    return false;
  }
}

/** The pseudo-classes that tell an element's state. Any other, such as `:hover`, never holds. */
export const STATE_CHECKS = new Map<string, Check>(
  Object.entries({
    root: isRoot,
    scope: isRoot,
    empty: (item) => item.nodes.every((node) => node === ''),
    link: isLink,
    'any-link': isLink,
    checked: (item) => (isCheckable(item) ? input(item).checked : isSelectedOption(item)),
    default: (item) =>
      isCheckable(item)
        ? item.attributes.has('checked')
        : item.tag === 'option' && item.attributes.has('selected'),
    indeterminate: isIndeterminate,
    'in-range': (item) => hasRange(item) && !isOutOfRange(item),
    'out-of-range': (item) => hasRange(item) && isOutOfRange(item),
    disabled: (item) => canBeDisabled(item) && isDisabled(item),
    enabled: (item) => canBeDisabled(item) && !isDisabled(item),
    required: (item) => isField(item) && item.attributes.has('required'),
    optional: (item) => isField(item) && !item.attributes.has('required'),
    invalid: isInvalid,
    valid: (item) => (isGroup(item) || isValidated(item)) && !isInvalid(item),
    'read-write': isWritable,
    'read-only': (item) => !isWritable(item),
    'placeholder-shown': (item) =>
      isField(item) && item.attributes.has('placeholder') && fieldValue(item) === '',
    open: (item) => /^(details|dialog)$/.test(item.tag) && item.attributes.has('open'),
    'popover-open': isOpenPopover,
    focus: isFocused,
    'focus-visible': isFocused,
    'focus-within': (item) => {
      const active = activeElement(item);
      return !!active && active.localName !== 'body' && item.element.contains(active);
    },
    target: (item) => item.element.ownerDocument.location?.hash === `#${item.attributes.get('id')}`,
    defined: (item) =>
      !item.tag.includes('-') ||
      !!item.element.ownerDocument.defaultView?.customElements.get(item.tag),
    dir: (item, direction) => (inherited(item, 'dir') === 'rtl' ? 'rtl' : 'ltr') === direction,
    lang: (item, language) =>
      `${inherited(item, 'lang')}-`.startsWith(`${language.toLowerCase().replace(/["']/g, '')}-`),
  } satisfies Record<string, Check>),
);
