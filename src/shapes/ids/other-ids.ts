import type { IdShape } from './id-shape';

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
    needsMark: [/^ng-version$/, 'ng-version'],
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
  {
    library: 'Angular Material',
    since: 2,
    generated: /^[a-z]+-\d+$/,
    needsAttribute: [/^cdk-describedby-host$/, 'cdk-describedby-host'],
    examples: { 'a-16': 'id-1' },
    nearMisses: ['host'],
  },
  {
    library: 'ng-bootstrap',
    since: 2,
    generated:
      /^ngb-(?:accordion-item|carousel|nav|panel|popover|slide|tooltip|typeahead)-\d+(?![A-Za-z\d])/,
    examples: { 'ngb-nav-3-panel': 'id-1-panel' },
    nearMisses: ['ngb-demo-1'],
  },
  {
    library: 'ng-select',
    since: 2,
    generated: /^a[\da-f]{11}(?=$|-)/,
    needsClass: [/^ng-(?:select|dropdown-panel)$/, 'ng-select'],
    examples: { 'a3f9c1e7b20d-1': 'id-1-1' },
    nearMisses: ['autocomplete'],
  },
  {
    library: 'NG-ZORRO, Clarity, Formly',
    since: 2,
    generated:
      /^(?:nz-tabs-|clr-(?:form-control|id|tab-link|dg-row|accordion-(?:header|content|panel))-|formly_)\d+(?![A-Za-z\d])/,
    examples: {
      'nz-tabs-2-tab-0': 'id-1-tab-0',
      'clr-form-control-4': 'id-1',
      formly_3_input_mail_0: 'id-1_input_mail_0',
    },
    nearMisses: ['clr-col-6'],
  },
  {
    library: 'Bits UI',
    since: 2,
    generated: /^bits-[cs]?\d+(?![A-Za-z\d])/,
    examples: { 'bits-c41': 'id-1', 'bits-7': 'id-1' },
    nearMisses: ['bits-ui'],
  },
  {
    library: 'Melt UI',
    since: 2,
    generated:
      /^(?![a-z-]+\d?$|[A-Za-z][a-z]+(?:[A-Z][a-z]{2,})*\d?$|[a-z]+[-_][a-z\d_-]+$)[\w-]{10}$/,
    needsMark: [/^data-melt-/, 'data-melt-dialog-trigger'],
    examples: { V1StGXR8_Z: 'id-1' },
    nearMisses: ['newsletter', 'firstName1', 'section-12'],
  },
  {
    library: 'Carbon, SMUI',
    since: 2,
    generated: /^(?:ccs-0\.[a-z\d]{8,13}|SMUI-[a-z-]+-\d+)(?![A-Za-z\d])/,
    examples: { 'ccs-0.x9k2m4p7q1z': 'id-1', 'SMUI-form-field-3': 'id-1' },
    nearMisses: ['ccs-main'],
  },
  {
    library: 'Shoelace',
    since: 2,
    generated: /^(?:sl|wa)-tab(?:-panel)?-\d+$/,
    examples: { 'sl-tab-panel-11': 'id-1' },
    nearMisses: ['sl-tab-general'],
  },
  {
    library: 'Ionic',
    since: 2,
    generated:
      /^ion-(?:accordion|cb|dt|input(?:-otp)?|overlay|r|rb|rg|searchbar|sel|selopt|textarea|tg)-\d+(?![A-Za-z\d])/,
    examples: { 'ion-input-3-lbl': 'id-1-lbl' },
    nearMisses: ['ion-col-6'],
  },
  {
    library: 'Vaadin',
    since: 2,
    generated: /(?<=(?:^|-)vaadin(?:-[a-z]{1,20}){1,5}-)\d+$/,
    examples: { 'label-vaadin-text-field-3': 'label-vaadin-text-field-id-1' },
    nearMisses: ['vaadin-24'],
  },
  {
    library: 'Ember, jQuery UI, UI5',
    since: 2,
    generated: /^(?:ember|ui-id-|ui5wc_)\d+(?![A-Za-z\d])/,
    examples: { ember123: 'id-1', 'ui-id-4': 'id-1', 'ui5wc_12-inner': 'id-1-inner' },
    nearMisses: ['ember-app', 'member1'],
  },
  {
    library: 'Highcharts',
    since: 2,
    generated: /^highcharts-[a-z\d]{6,7}-\d+(?=-|$)/,
    needsClass: [/^highcharts-(?:container|root)$/, 'highcharts-root'],
    examples: { 'highcharts-x9k2m4p-1-': 'id-1-' },
    nearMisses: ['highcharts-demo'],
  },
  {
    library: 'Nebular, Taiga UI, Spectrum',
    since: 2,
    generated:
      /^(?:nb-(?:option|autocomplete)-\d+|tui_(?:interactive_)?\d{10,}|sp-(?:tab|tab-panel|menu-item|help-text|overlay-helper)-(?:[\da-f]{8}|\d+))$/,
    examples: {
      'nb-option-3': 'id-1',
      tui_interactive_41797710400000: 'id-1',
      'sp-tab-3f9c1e7b': 'id-1',
    },
    nearMisses: ['sp-tab-general'],
  },
  {
    library: 'Swiper, Tippy, FullCalendar, Lottie',
    since: 2,
    generated: /^(?:swiper-wrapper-[\da-f]{16,32}|(?:tippy-|fc-dom-|__lottie_element_)\d+)$/,
    examples: {
      'swiper-wrapper-3f9c1e7b20d4a6e8': 'id-1',
      'tippy-3': 'id-1',
      'fc-dom-12': 'id-1',
      __lottie_element_2: 'id-1',
    },
    nearMisses: ['swiper-wrapper-1', 'tippy-root'],
  },
  {
    library: 'AG Grid',
    since: 2,
    generated: /^ag-\d+(?![A-Za-z\d])/,
    needsClass: [/^ag-(?:root|input-field|label)/, 'ag-root'],
    examples: { 'ag-12-input': 'id-1-input' },
    nearMisses: ['ag-grid'],
  },
];
