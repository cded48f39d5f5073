import type { LibraryRow } from '../library-row';
import { EMOTION_HASH, STYLED_LETTERS } from './style-classes';

/** A library that writes the rules for its classes into the document. */
export interface StyleShape extends LibraryRow {
  /** The attribute of its `<style>` elements, and a pattern for the value. */
  sheet: readonly [attribute: string, value: RegExp];
  /** That value and a hyphen start each class. */
  isPrefixed?: boolean;
  /**
   * Matches a class that may have rules there, or the rest of a prefixed one. The group `name`
   * stays, and `label` under `styles: 'ignore'`.
   */
  generated: RegExp;
  /** Such a class counts only where it starts a selector, as does one whose group `hash` is a word. */
  looksWritten?: boolean;
  /** What a class without a name prints under `styles: 'ignore'`. */
  bare: string;
  /** The class stands behind that of its component, and no other class's rules can refer to it. */
  followsComponent?: boolean;
  /** It changes its rules in the CSSOM, so the text of its sheets is out of date. */
  isLive?: boolean;
  /** An attribute of the sheet with the first word of its classes, also of those without rules. */
  titledBy?: string;
  examples: readonly string[];
}

export const styleShapes = (): StyleShape[] => [
  {
    library: 'Emotion',
    since: 2,
    sheet: ['data-emotion', /^(?![\w-]*-global\b)/],
    isPrefixed: true,
    generated: EMOTION_HASH,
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
