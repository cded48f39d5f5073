import type { IdShape } from './shapes';
import { BARE_USE_ID, STRIPPED_USE_ID } from './use-id';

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
      /(?<![A-Za-z\d])recharts(?:-(?:area|bar|line|pie|radar|scatter|funnel|radial-line|reference-[a-z]+)-)?\d+(?![A-Za-z\d])/,
    examples: { 'recharts3-clip': 'id-1-clip', 'clipPath-recharts-area-7': 'clipPath-id-1' },
    nearMisses: ['recharts-wrapper', 'recharts-demo-1'],
  },
];
