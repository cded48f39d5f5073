import {
  inputType,
  isCheckable,
  isControl,
  isField,
  isSelectedOption,
  isDisabled,
} from '../page/controls';
import { closest, type Item } from '../page/item';
import { STATE_NAMES, wordSet, type StateName, type States, type StateValue } from '../tree';

interface StateRule {
  /** The roles that WAI-ARIA gives the state. */
  roles: ReadonlySet<string>;
  read(item: Item): StateValue | undefined;
}

const RULES: Record<StateName, StateRule> = {
  checked: {
    roles: wordSet('checkbox menuitemcheckbox menuitemradio option radio switch treeitem'),
    read(item) {
      const input = item.element as HTMLInputElement;
      if (item.tag === 'input' && input.indeterminate) return 'mixed';
      return isCheckable(item) ? input.checked : tristate(item, 'aria-checked');
    },
  },
  disabled: {
    roles:
      wordSet(`application button checkbox columnheader combobox grid gridcell group link listbox
      menu menubar menuitem menuitemcheckbox menuitemradio option radio radiogroup row rowheader
      scrollbar searchbox separator slider spinbutton switch tab tablist textbox toolbar tree
      treegrid treeitem`),
    read(item) {
      if (isControl(item) && isDisabled(item)) return true;
      const nearest = closest(item, (one) => /^(true|false)$/.test(aria(one, 'aria-disabled')));
      return nearest !== undefined && aria(nearest, 'aria-disabled') === 'true';
    },
  },
  expanded: {
    roles: wordSet(`application button checkbox columnheader combobox gridcell link listbox menuitem
      menuitemcheckbox menuitemradio row rowheader switch tab treeitem`),
    read(item) {
      if (item.tag === 'details') return item.attributes.has('open');
      const value = aria(item, 'aria-expanded');
      return value === 'true' || (value === 'false' ? false : undefined);
    },
  },
  invalid: {
    roles: wordSet(`application checkbox columnheader combobox gridcell listbox radiogroup rowheader
      searchbox slider spinbutton switch textbox tree`),
    read(item) {
      const value = aria(item, 'aria-invalid').trim();
      if (value === 'grammar' || value === 'spelling') return value;
      return value !== '' && value !== 'false';
    },
  },
  level: {
    roles: wordSet('heading listitem row treeitem'),
    read(item) {
      const level = Number(/^h([1-6])$/.exec(item.tag)?.[1] ?? item.attributes.get('aria-level'));
      return Number.isInteger(level) && level > 0 ? level : 0;
    },
  },
  pressed: { roles: wordSet('button'), read: (item) => tristate(item, 'aria-pressed') },
  required: {
    roles: wordSet(`checkbox columnheader combobox gridcell listbox radiogroup rowheader searchbox
      spinbutton switch textbox tree treegrid`),
    read: (item) =>
      (isField(item) && inputType(item) !== 'hidden' && item.attributes.has('required')) ||
      aria(item, 'aria-required') === 'true',
  },
  selected: {
    roles: wordSet('columnheader gridcell option row rowheader tab treeitem'),
    read: (item) =>
      item.tag === 'option' ? isSelectedOption(item) : aria(item, 'aria-selected') === 'true',
  },
};

export function statesOf(item: Item, role: string): States {
  const states: States = {};
  for (const name of STATE_NAMES) {
    if (RULES[name].roles.has(role)) states[name] = RULES[name].read(item);
  }
  return states;
}

function aria(item: Item, attribute: string): string {
  return item.attributes.get(attribute)?.toLowerCase() ?? '';
}

function tristate(item: Item, attribute: string): boolean | 'mixed' {
  const value = aria(item, attribute);
  return value === 'mixed' ? value : value === 'true';
}
