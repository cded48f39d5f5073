import type { StyleShape } from './shapes';

/** Letters, with a hyphen in each "ad" to get past ad blockers. */
export const STYLED_LETTERS = /^(?<hash>(?:[A-Za-z]|(?<=[aA])-(?=[dD])){4,9})$/;

export const styleShapes = (): StyleShape[] => [
  {
    library: 'Emotion',
    since: 2,
    // The cache's key, then a 32-bit number in base 36, then the labels.
    sheet: ['data-emotion', /^(?![\w-]*-global\b)/],
    isPrefixed: true,
    generated: /^(?<hash>1[\da-z]{6}|[\da-z]{3,6})(?:-(?<label>.+))?$/,
    bare: 'css',
    examples: ['css-1k9zq3', 'css-1eumap3-MuiButton-root'],
    nearMisses: ['css-overrides'],
  },
  {
    library: 'styled-components',
    since: 2,
    sheet: ['data-styled', /^/],
    generated: STYLED_LETTERS,
    bare: '',
    followsComponent: true,
    examples: ['kXyZab', 'eA-dxQb'],
    nearMisses: ['is-open', 'active'],
  },
  {
    library: 'goober',
    since: 2,
    sheet: ['id', /^_goober$/],
    generated: /^go\d{1,10}$/,
    bare: 'go',
    examples: ['go2072408551'],
    nearMisses: ['go-back'],
  },
  {
    library: 'JSS',
    since: 2,
    sheet: ['data-jss', /^/],
    generated:
      /^(?:jss\d+|(?<name>(?:makeStyles|[A-Z][\w()]*)-\w+(?=-\d+$)|[\w-]+?(?=(?:-d\d+)?(?:-\d+){3}$))(?:-d?\d+)+)$/,
    bare: 'jss',
    isLive: true,
    titledBy: 'data-meta',
    examples: ['makeStyles-root-14', 'jss12', 'title-0-2-7', 'title-d0-0-2-8'],
    nearMisses: ['MuiGrid-grid-xs-12', 'col-md-6'],
  },
  {
    library: 'Fluent UI',
    since: 2,
    sheet: ['data-merge-styles', /^/],
    generated: /^(?<name>[A-Za-z][\w-]*)-\d+$/,
    looksWritten: true,
    bare: 'css',
    examples: ['root-109', 'css-42'],
    nearMisses: ['ms-Button'],
  },
];
