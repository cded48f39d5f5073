import type { LibraryRow } from '../library-row';
import { looksRandom, readsAsWords } from './words';

/** A class whose hash or counter is no function of the element's own styles. */
export interface ClassShape extends LibraryRow {
  /** Matches a whole class. The groups `kept` and `rest` stay. */
  generated: RegExp;
  /** Asked about the group `hash`, where a person might have written a word. */
  isHash?(hash: string): boolean;
  /** The counter is all that tells two such classes apart, so they are numbered. */
  isCounter?: boolean;
  /** Classes, and how each prints. */
  examples: Readonly<Record<string, string>>;
}

// Vite's hash may be any five letters, so only the words that are usual in this spot are spared.
const USUAL_WORDS =
  'large|small|light|right|inner|outer|first|title|label|level|group|block|white|black|green|' +
  'width|order|index|image|modal|panel|theme|style|color|space|stage|phase|slide|layer';

const isNoWord = (hash: string): boolean => !readsAsWords(hash);

export const classShapes = (): ClassShape[] => [
  {
    library: 'CSS modules',
    since: 2,
    // `[name]__[local]___[hash]`, which no person writes
    generated: /^(?<kept>[^_].*?)(?:-module)?(?<rest>__[^_].*?)___[\w+/-]{5,8}$/,
    examples: {
      'Card-module__root___x9Z1a': 'Card__root',
      Card__root___hello: 'Card__root',
      'Card-module__root____hO95': 'Card__root',
    },
    nearMisses: ['Card-module__root'],
  },
  {
    library: 'CSS modules',
    since: 2,
    // Next.js with Turbopack
    generated: /^(?<kept>.+?)-module(?:-s[ac]ss-module)?__(?<hash>[\w-]{6})(?<rest>__.+)$/,
    isHash: looksRandom,
    examples: { 'Card-module__x9Z1aB__root': 'Card__root' },
    nearMisses: ['Card-module__root'],
  },
  {
    library: 'CSS modules',
    since: 2,
    // The same with other separators, as Gatsby, Rollup and Rspack have it
    generated: /^(?<kept>.+?)-module(?<rest>(?:__?|--)[^_].*?)(?:__|--)(?<hash>[\w+/-]{5})$/,
    isHash: looksRandom,
    examples: {
      'Card-module__root--x9Z1a': 'Card__root',
      'card-module--root--3f9a1': 'card--root',
    },
    nearMisses: ['Card-module__root--large', 'news-module__list__title'],
  },
  {
    library: 'CSS modules',
    since: 2,
    // `[local]___[hash]`, as Umi and dva have it
    generated: /^(?<kept>[^_]+)___(?<hash>[\w-]{5})$/,
    isHash: looksRandom,
    examples: { title___x9Z1a: 'title' },
    nearMisses: ['title___large'],
  },
  {
    library: 'CSS modules',
    since: 1,
    // Vite
    generated: new RegExp(`^_(?<kept>.+)_(?!${USUAL_WORDS})[\\da-z]{5}_\\d+$`),
    examples: { _card_9fk2a_4: 'card' },
    nearMisses: ['_btn_large_2'],
  },
  {
    library: 'CSS modules',
    since: 1,
    // Vitest
    generated: /^_(?<kept>.+)_(?<hash>[\da-z]{5,8})$/,
    isHash: isNoWord,
    examples: { _top_bar_3f9a1c: 'top_bar' },
    nearMisses: ['_private_helper', '_icon_16x16'],
  },
  {
    library: 'CSS modules',
    since: 1,
    // Next.js and Create React App
    generated: /^(?<kept>[^_]+_[^_].*?)__(?<hash>[\w-]{5})$/,
    isHash: isNoWord,
    examples: { Button_primary__a1B2c: 'Button_primary' },
    nearMisses: ['search_form__field', 'photo_grid__w-100'],
  },
  {
    library: 'Ant Design, Ant Design Vue',
    since: 2,
    generated: /^(?<kept>css-dev-only-do-not-override)-[\da-z]{1,7}$/,
    examples: { 'css-dev-only-do-not-override-13xtzji': 'css-dev-only-do-not-override' },
    nearMisses: ['css-dev-only'],
  },
  {
    library: 'Svelte',
    since: 2,
    generated: /^(?<kept>svelte)-(?<hash>1[\da-z]{6}|[\da-z]{5,6})$/,
    isHash: looksRandom,
    examples: { 'svelte-47uwh9': 'svelte' },
    nearMisses: ['svelte-select', 'svelte-logo'],
  },
  {
    library: 'Astro',
    since: 2,
    generated: /^(?<kept>astro)-(?<hash>[a-z2-7]{8}|[A-Z2-7]{8})$/,
    isHash: looksRandom,
    examples: { 'astro-j7pv25f6': 'astro' },
    nearMisses: ['astro-island', 'astro-carousel'],
  },
  {
    library: 'JSS',
    since: 2,
    generated:
      /^(?<kept>(?:makeStyles|Private[A-Z][A-Za-z]+|(?:WithStyles|ForwardRef)[A-Za-z()]*)-\w+)-\d+$/,
    examples: { 'makeStyles-root-14': 'makeStyles-root' },
    nearMisses: ['MuiGrid-grid-xs-12', 'Card-col-6'],
  },
  {
    library: 'JSS',
    since: 2,
    generated: /^(?<kept>jss)\d+$/,
    isCounter: true,
    examples: { jss12: 'jss-1' },
    nearMisses: ['jss-root'],
  },
  {
    library: 'JSS',
    since: 2,
    generated: /^(?!flex-)(?<kept>[A-Za-z][\w-]*?)(?:-d\d+)?-0-[23]-[1-9]\d*$/,
    examples: { 'title-0-2-7': 'title' },
    nearMisses: ['cell-1-2-3', 'flex-0-2-100', 'version-0-2-0'],
  },
];
