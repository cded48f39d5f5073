import type { IdShape } from './id-shape';
import { ALPHANUMERIC, CLEAR_COUNTER, COUNTER, useId, WORD_AFTER_R } from './use-id';

const BUILT_ON_USE_ID = '(?:radix|mui|base-ui|headlessui(?:-[a-z]{1,20}){1,4}|react-aria\\d{0,16})';
const PREFIX_IN_DATA = '[\\w-]{1,40}?[_-]';

/** React's `useId`, and the libraries that put their name before it. */
export const reactIds = (): IdShape[] => [
  {
    library: 'Radix, MUI, Base UI, Headless UI, React Aria',
    since: 1,
    generated: new RegExp(`^${BUILT_ON_USE_ID}-(?:${useId()}|\\d+(?!${ALPHANUMERIC}))`),
    within: ['ids'],
    examples: {
      'radix-:r1:-trigger-a': 'id-1-trigger-a',
      'mui-3': 'id-1',
      'base-ui-_r_b_': 'id-1',
      'headlessui-menu-button-:r2:': 'id-1',
      'react-aria8123456-«r3»': 'id-1',
    },
    nearMisses: ['mui-3d', 'radix-icons'],
  },
  {
    library: 'Radix, MUI, Base UI, Headless UI, React Aria',
    since: 1,
    generated: new RegExp(`(?<!${ALPHANUMERIC})${BUILT_ON_USE_ID}-${useId()}`),
    within: ['data'],
    examples: { 'radix-:r1:': 'id-1' },
    nearMisses: ['mui-3'],
  },
  {
    library: 'React',
    since: 1,
    generated: new RegExp(useId()),
    within: ['ids'],
    examples: { ':r0:-mail': 'id-1-mail', '«r1a»': 'id-1', _r_0_: 'id-1', ':app-R1H1:': 'id-1' },
    nearMisses: ['form:r1:name', ':root:', 'user_r_1_name'],
  },
  {
    library: 'React',
    since: 1,
    until: 1,
    generated: new RegExp(useId(CLEAR_COUNTER, PREFIX_IN_DATA)),
    within: ['data'],
    examples: { ':r4:': 'id-1' },
    nearMisses: [':rat:', ':rdq:'],
  },
  {
    library: 'React',
    since: 2,
    generated: new RegExp(
      useId(`(?!(?<=:r|[_-]r_?)${WORD_AFTER_R}:)${COUNTER}`, `(?!_)${PREFIX_IN_DATA}`),
    ),
    within: ['data', 'classes'],
    examples: { ':rdq:': 'id-1', 'css-var-_r_0_': 'css-var-id-1', '__m__-_r_ed_': '__m__-id-1' },
    nearMisses: [':rat:', ':red:', 'md:rtl:block', 'rtl:[&>a]:ml-2'],
  },
  {
    library: 'React',
    since: 2,
    // As `CSS.escape` writes it into a selector.
    generated: new RegExp(`\\\\:r${COUNTER}\\\\:`),
    within: ['data'],
    examples: { '\\:r4\\:': 'id-1' },
    nearMisses: ['md\\:rounded\\:'],
  },
];
