import type { IdShape } from './id-shape';
import { BARE_USE_ID, COUNTER, STRIPPED_USE_ID } from './use-id';

// What Fluent UI 9 puts before React's id, from which it takes the colons: `menu` makes `menur1`.
// People write `radio-red` too, so after these a word counts only with a suffix such as `__label`.
const FLUENT_WORDS =
  '(?:avatar|checkbox|combobox|divider|dropdown|field|input|label|modal|radio|radiogroup|rating|' +
  'select|slider|switch|textarea|tooltip)-|input|label|select';
// After these, whatever follows is a counter.
const FLUENT_NAMES =
  '(?:combobox-chevron|dialog-title|fui|fui-InteractionTag(?:Primary|Secondary)?|' +
  'fui-TreeItemLayout__main|infolabel|rating-(?:count|value)|slider[XY]|splitButton|tagPicker)-|' +
  'fluent-(?:listbox|option)|fui-(?:CardHeader__header|CarouselCard|Tag)|group-label|listItem|menu|' +
  'menu-group|overflow-menu|picker-listbox|spinner|table-selection-radio|toast-(?:body|title)';

/** Component libraries for React with ids of their own making. */
export const reactLibraryIds = (): IdShape[] => [
  {
    library: 'Mantine',
    since: 2,
    // Nine random letters and digits, so only the words that are usual in this spot are spared.
    generated: new RegExp(
      '^mantine-(?!container|datatable|accordion|dashboard|component|spotlight|providers)' +
        `(?:${BARE_USE_ID}|${STRIPPED_USE_ID}|(?:[a-z\\d]{9}|(?=[a-z]*\\d)[a-z\\d]{7,8})(?![A-Za-z\\d]))`,
    ),
    examples: { 'mantine-daitwiouy-label': 'id-1-label', 'mantine-r1a-tab-a': 'id-1-tab-a' },
    nearMisses: ['mantine-container', 'mantine-root', 'mantine-provider'],
  },
  {
    library: 'Mantine, Ant Design, Fluent UI',
    since: 2,
    generated: new RegExp(`(?<=__m__-|css-var-|fui-FluentProvider)${STRIPPED_USE_ID}`),
    within: ['classes', 'ids'],
    examples: { '__m__-r26': '__m__-id-1', 'css-var-r0': 'css-var-id-1' },
    nearMisses: ['css-var-root', 'css-var-red'],
  },
  {
    library: 'Mantine, Fluent UI, PatternFly, React Suite',
    since: 3,
    // Nobody writes a word after these, so `rad` is a counter too.
    generated: new RegExp(
      `(?<=__m__-|fui-FluentProvider|^fuiTreeItemValue-)r${COUNTER}(?![A-Za-z\\d])|` +
        `(?<=^OUIA-Generated-[A-Za-z/-]{1,60}-)${BARE_USE_ID}$|(?<=^rs-box-)${STRIPPED_USE_ID}$`,
    ),
    within: ['classes', 'ids', 'data'],
    examples: {
      '__m__-rat': '__m__-id-1',
      'fui-FluentProviderrad': 'fui-FluentProviderid-1',
      'fuiTreeItemValue-r5s': 'fuiTreeItemValue-id-1',
      'OUIA-Generated-Switch-:ram:': 'OUIA-Generated-Switch-id-1',
      'rs-box-r1a': 'rs-box-id-1',
    },
    nearMisses: ['__m__-root', 'rs-box-red'],
  },
  {
    library: 'Ant Design, Ant Design Vue',
    since: 2,
    generated:
      /^(?:[rv]c_(?:select|unique|progress)_|rc-tabs-|rc-menu-uuid-(?:\d{5}-)?|[rv]cDialogTitle)\d+/,
    examples: { rc_select_4_list: 'id-1_list', 'rc-tabs-0-tab-1': 'id-1-tab-1' },
    nearMisses: ['rc_select_TEST_OR_SSR', 'rc-tabs-test-tab-1'],
  },
  {
    library: 'react-select',
    since: 2,
    generated: /^react-select-\d+(?![A-Za-z\d])/,
    examples: { 'react-select-2-input': 'id-1-input', 'react-select-2-option-1': 'id-1-option-1' },
    nearMisses: ['react-select-theme'],
  },
  {
    library: 'Downshift',
    since: 2,
    generated: /^downshift-\d+(?![A-Za-z\d])/,
    examples: { 'downshift-0-item-1': 'id-1-item-1' },
    nearMisses: ['downshift-menu'],
  },
  {
    library: 'dnd kit',
    since: 2,
    generated: /^Dnd(?:DescribedBy|LiveRegion)-\d+$/,
    examples: { 'DndDescribedBy-4': 'id-1' },
    nearMisses: ['DndArea-4'],
  },
  {
    library: 'Victory',
    since: 2,
    generated: /^victory-(?:clip|container)-\d+/,
    examples: { 'victory-clip-4': 'id-1', 'victory-container-2-title': 'id-1-title' },
    nearMisses: ['victory-lap-4'],
  },
  {
    library: 'Recharts',
    since: 2,
    generated:
      /(?<=^|-)recharts(?:-(?:area|bar(?:-stack)?|line|pie|radar|radialBar|scatter|funnel|(?:shape|legend)-fill)-)?\d+(?![A-Za-z\d])/,
    examples: { 'recharts3-clip': 'id-1-clip', 'clipPath-recharts-area-7': 'clipPath-id-1' },
    nearMisses: ['recharts-wrapper', 'recharts-demo-1'],
  },
  {
    library: 'react-beautiful-dnd',
    since: 2,
    generated: /^r[bf]d-(?:announcement-\d+|hidden-text-\d+-hidden-text-\d+)$/,
    examples: { 'rbd-hidden-text-3-hidden-text-7': 'id-1' },
    nearMisses: ['rbd-announcement'],
  },
  {
    library: 'react-beautiful-dnd',
    since: 2,
    generated: /^\d+$/,
    needsAttribute: [/^data-r[bf]d-[a-z-]+-context-id$/, 'data-rbd-draggable-context-id'],
    examples: { '3': 'id-1' },
    nearMisses: ['list'],
  },
  {
    library: 'react-tabs',
    since: 2,
    generated: new RegExp(`(?<=^(?:tab|panel))${BARE_USE_ID}(?=\\d+$)`),
    examples: { 'tab:r4:0': 'tabid-1~0' },
    nearMisses: ['tab:root:0'],
  },
  {
    library: 'react-tabs, Floating UI',
    since: 2,
    generated: /^(?:react-tabs-\d+|floating-ui-[a-z\d]{4}\d+)$/,
    examples: { 'react-tabs-4': 'id-1', 'floating-ui-x9k21': 'id-1' },
    nearMisses: ['floating-ui-root'],
  },
  {
    library: 'Chakra UI',
    since: 2,
    // Version 1
    generated:
      /(?<=^(?:field|tabs|accordion-(?:button|panel)|menu-(?:button|list)|popover-[a-z]+|tooltip|radio|slider-[a-z]+|chakra-modal(?:--[a-z]+)?)-)\d+(?![A-Za-z\d])/,
    needsClass: [/^chakra-/, 'chakra-input'],
    examples: { 'field-3-label': 'field-id-1-label' },
    nearMisses: ['step-3'],
  },
  {
    library: 'Ark UI',
    since: 2,
    // Under Svelte
    generated: /(?<=^[a-z-]{3,20}:)c\d+(?=:|$)/,
    needsMark: [/^data-scope$/, 'data-scope'],
    examples: { 'tabs:c4:trigger-a': 'tabs:id-1:trigger-a' },
    nearMisses: ['tabs:cats'],
  },
  {
    library: 'Fluent UI',
    since: 2,
    until: 2,
    generated: new RegExp(`(?<=^[A-Za-z-]{1,30}-)${STRIPPED_USE_ID}(?=$|__)`),
    needsClass: [/^fui-/, 'fui-Field'],
    examples: { 'field-r1__label': 'field-id-1__label' },
    nearMisses: ['header', 'color-red'],
  },
  {
    library: 'Fluent UI',
    since: 3,
    // Version 9. An `IdPrefixProvider` puts more before the name.
    generated: new RegExp(
      `(?=r)(?<=(?:^|[-_])(?:${FLUENT_NAMES}))r${COUNTER}(?=$|__)|` +
        `(?=r)(?<=(?:^|[-_])(?:${FLUENT_WORDS}))(?:r${COUNTER}(?=__)|${STRIPPED_USE_ID}$)`,
    ),
    needsClass: [/^fui-/, 'fui-Field'],
    examples: {
      menur1: 'menuid-1',
      menured: 'menuid-1',
      'fluent-listboxrk': 'fluent-listboxid-1',
      'field-rad__label': 'field-id-1__label',
      'checkbox-r5d': 'checkbox-id-1',
      'app-tooltip-r5j': 'app-tooltip-id-1',
    },
    nearMisses: ['header', 'user1', 'cell-r1', 'btn-rm', 'color-red', 'radio-red', 'menu-root'],
  },
  {
    library: 'Fluent UI',
    since: 3,
    generated: new RegExp(`(?<=(?:^|[-_])rating-)${STRIPPED_USE_ID}$`),
    needsClass: [/^fui-Rating/, 'fui-Rating'],
    needsAttribute: [/^name$/, 'name'],
    examples: { 'rating-rp': 'rating-id-1' },
    nearMisses: ['rating-1', 'rating-room'],
  },
  {
    library: 'Fluent UI',
    since: 3,
    // Version 8
    generated: /^ComboBox\d+(?=wrapper$)/,
    examples: { ComboBox60wrapper: 'id-1wrapper' },
    nearMisses: ['ComboBoxwrapper'],
  },
  {
    library: 'Fluent UI',
    since: 2,
    // Version 8
    generated:
      /^(?:TextField(?:Label|Description)?|ChoiceGroup(?:Label)?|Combo[bB]ox|DatePicker(?:-Callout)?|Dialog|Dropdown|FocusZone|GroupedListSection|GroupHeader|Label|MessageBar|ModalFocusTrapZone|Panel|Pivot|Rating(?:Label)?|SearchBox|Slider|Toggle|checkbox-|header|id__|input|progress-indicator|row|tooltip)\d+(?![A-Za-z\d])/,
    needsClass: [/^ms-[A-Z]/, 'ms-TextField'],
    needsAttribute: [/^(?:id|for|aria-.*|data-focuszone-id)$/, 'id'],
    examples: { TextField12: 'id-1' },
    nearMisses: ['step3'],
  },
  {
    library: 'PatternFly',
    since: 2,
    generated:
      /^(?:pf-(?:[a-z]+-){0,4}1\d{12}[a-z\d]{8,13}|pf-(?:(?:[a-z]+-){1,4}id|tooltip|modal-part|wizard-(?:title|description))-\d+)(?![A-Za-z\d])/,
    examples: { 'pf-random-id-3': 'id-1', 'pf-1797710400000x9k2m4p7q1z': 'id-1' },
    nearMisses: ['pf-tab-1'],
  },
  {
    library: 'PatternFly',
    since: 2,
    generated: new RegExp(`(?<=^OUIA-Generated-[A-Za-z/-]{1,60}-)(?:\\d+$|${STRIPPED_USE_ID}$)`),
    examples: { 'OUIA-Generated-Button-primary-3': 'OUIA-Generated-Button-primary-id-1' },
    nearMisses: ['OUIA-Generated-Button'],
  },
  {
    library: 'Blueprint',
    since: 2,
    generated:
      /(?<=^(?:bp-dialog|title-bp-dialog|label|listbox|numericInput|section(?:-title)?|bp\d-[a-z-]{1,30})-)\d+$/,
    needsClass: [/^bp\d-/, 'bp5-dialog'],
    examples: { 'bp-dialog-3': 'bp-dialog-id-1' },
    nearMisses: ['step-3'],
  },
  {
    library: 'Blueprint',
    since: 3,
    generated: /^(?:Blueprint\d\.RadioGroup|iconTitle)-\d+$/,
    examples: { 'Blueprint5.RadioGroup-4': 'id-1', 'iconTitle-3': 'id-1' },
    nearMisses: ['RadioGroup-4'],
  },
  {
    library: 'Arco',
    since: 3,
    generated: /^arco-(?:dialog|progress(?:-circle)?-linear-gradient)-\d+$/,
    examples: { 'arco-dialog-1': 'id-1', 'arco-progress-linear-gradient-39': 'id-1' },
    nearMisses: ['arco-dialog-title'],
  },
  {
    library: 'Arco',
    since: 3,
    // The menu's own counter has a row below.
    generated: /(?<=^arco-menu-\d+-submenu-(?:inline|pop)-)\d+$/,
    examples: { 'arco-menu-0-submenu-inline-4': 'id-1-submenu-inline-id-2' },
    nearMisses: ['my-submenu-inline-4'],
  },
  {
    library: 'Font Awesome, Iconify',
    since: 2,
    generated: /^(?:svg-inline--fa-title-[A-Za-z\d]{12}|iconify(?:React|Vue|Svelte)\d+)$/,
    examples: { 'svg-inline--fa-title-x9K2m4P7q1Zb': 'id-1', iconifyVue3: 'id-1' },
    nearMisses: ['iconify-3'],
  },
  {
    library: 'React Aria',
    since: 2,
    // The key of an item without an id
    generated: /(?<=^|-)react-aria-\d+(?![A-Za-z\d])/,
    examples: { 'tab-react-aria-4': 'tab-id-1' },
    nearMisses: ['react-aria-Button'],
  },
  {
    library: 'React DayPicker, React Color, Primer, Arco',
    since: 2,
    generated:
      /^(?:react-day-picker-|rc-editable-input-|__primer_id_|arco-(?:tabs|menu|(?:tree-)?select-popup|cascader-popup)-)\d+(?![A-Za-z\d])/,
    examples: {
      'react-day-picker-2': 'id-1',
      'rc-editable-input-3': 'id-1',
      __primer_id_10004: 'id-1',
      'arco-tabs-3-tab-0': 'id-1-tab-0',
    },
    nearMisses: ['arco-col-6'],
  },
];
