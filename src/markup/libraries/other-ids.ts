import type { IdShape } from './shapes';

/** Angular, Svelte, web components, and libraries that need no framework. */
export const otherIds = (): IdShape[] => [
  {
    library: 'Angular Material',
    since: 1,
    until: 1,
    generated: /^(?:mat|cdk)(?:-[a-z]{1,20}){1,6}(?:-(?:ng-)?\d+)+(?=$|-)/,
    within: ['ids'],
    examples: { 'mat-input-4': 'id-1', 'cdk-describedby-message-ng-1-2': 'id-1' },
    nearMisses: ['mat-input', 'mat-input-a0'],
  },
  {
    library: 'Angular Material',
    since: 2,
    // The `a` is the APP_ID of Angular's TestBed.
    generated: /^(?:mat|cdk)(?:-[a-z]{1,20}){1,6}(?:-a?\d+)+(?=$|-)/,
    examples: { 'mat-input-a0': 'id-1', 'mat-tab-group-a3-label-1': 'id-1-label-1' },
    nearMisses: ['mat-input', 'mat-elevation-z2'],
  },
  {
    library: 'Angular',
    since: 2,
    generated: /^root\d+$/,
    needsSign: 'ng-version',
    examples: { root3: 'id-1' },
    nearMisses: ['root'],
  },
  {
    library: 'Svelte',
    since: 2,
    generated: /(?<![A-Za-z\d])c[1-9]\d*(?![A-Za-z\d])/,
    needsLink: true,
    examples: { c1: 'id-1', 'c1-mail': 'id-1-mail', 'mail-c12': 'mail-id-1' },
    nearMisses: ['c3po', 'sec1'],
  },
];
