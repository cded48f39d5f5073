import type { IdShape } from './shapes';

export const vueIds = (): IdShape[] => [
  {
    library: 'Vue',
    since: 1,
    until: 1,
    generated: /^v-\d+$/,
    within: ['ids'],
    examples: { 'v-0': 'id-1' },
    nearMisses: ['v-model', 'v-1-2'],
  },
  {
    library: 'Vue',
    since: 2,
    generated: /^v-\d+(?![A-Za-z\d.])/,
    within: ['ids'],
    examples: { 'v-3': 'id-1', 'v-3-1': 'id-1-1', 'v-3-label': 'id-1-label' },
    nearMisses: ['v-card', 'v-3d', 'v-1.2'],
  },
  {
    library: 'Vue',
    since: 2,
    generated: /(?<=[-_:])v-\d+(?![A-Za-z\d.])/,
    needsLink: true,
    examples: { 'mail-v-3': 'mail-id-1' },
    nearMisses: ['nav-3'],
  },
  {
    library: 'Reka UI, Radix Vue, Headless UI',
    since: 2,
    generated: /^(?:reka|radix-vue|headlessui)(?:-[a-z]{1,20}){0,5}-\d+(?![A-Za-z\d])/,
    examples: { 'reka-dialog-title-v-1': 'id-1', 'reka-tabs-v-0-trigger-a': 'id-1-trigger-a' },
    nearMisses: ['reka-logo'],
  },
  {
    library: 'Vant',
    since: 2,
    generated: /^van-(?:tabs|tab|field|dropdown-menu|search|popover|collapse-item)-\d+/,
    examples: { 'van-tabs-2-0': 'id-1-0', 'van-field-1-input': 'id-1-input' },
    nearMisses: ['van-2', 'van-seat-2'],
  },
];
