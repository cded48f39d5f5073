import type { LibraryRow } from './library-row';

/** An attribute, class, comment or declaration that a framework adds for its own use. */
export interface MarkShape extends LibraryRow {
  kind: 'attribute' | 'class' | 'comment' | 'declaration';
  /** Matches the whole name, the whole text of the comment, or a declaration in `style`. */
  generated: RegExp;
  /** A declaration is a mark only on an element with such a class. */
  on?: readonly [classes: RegExp, example: string];
  /** It holds state, so it goes only under this option. */
  option?: 'ngReflect';
  examples: readonly string[];
}

export const markShapes = (): MarkShape[] => [
  {
    library: 'Vue',
    since: 1,
    kind: 'attribute',
    generated: /^data-v-[\da-f]{7,8}(?:-s)?$/,
    examples: ['data-v-7ba5bd90'],
    nearMisses: ['data-v-model'],
  },
  {
    library: 'Vue',
    since: 2,
    kind: 'attribute',
    generated: /^data-v-(?:app|owner|inspector)$/,
    examples: ['data-v-app'],
    nearMisses: ['data-v-apple'],
  },
  {
    library: 'Vue',
    since: 1,
    kind: 'comment',
    generated: /^(?:|\[|\]|v-if|teleport (?:start|end|anchor))$/,
    examples: ['', '[', 'v-if', 'teleport start'],
    nearMisses: ['note'],
  },
  {
    library: 'PrimeVue, PrimeReact, PrimeNG',
    since: 2,
    kind: 'attribute',
    generated: /^(?:pc\d+(?:_\d+)*|p[vrn]_id_\d+(?:_\d+)*)$/,
    examples: ['pc12', 'pv_id_3'],
    nearMisses: ['data-pc-name'],
  },
  {
    library: 'Angular',
    since: 1,
    kind: 'attribute',
    generated: /^(?:_ngcontent-|_nghost-|ng-version$)/,
    examples: ['_ngcontent-ng-c12', '_nghost-abc', 'ng-version'],
    nearMisses: ['ng-model'],
  },
  {
    library: 'Angular',
    since: 1,
    kind: 'attribute',
    option: 'ngReflect',
    generated: /^ng-reflect-/,
    examples: ['ng-reflect-disabled'],
    nearMisses: ['ng-reflection'],
  },
  {
    library: 'Angular',
    since: 1,
    kind: 'class',
    generated: /^(?:ng-star-inserted|ng-tns-[\w-]+)$/,
    examples: ['ng-star-inserted', 'ng-tns-c1-0'],
    nearMisses: ['ng-invalid'],
  },
  {
    library: 'Angular',
    since: 1,
    kind: 'comment',
    generated: /^(?:container|ng-container|bindings=\{[^]*\})$/,
    examples: ['container', 'bindings={\n}'],
    nearMisses: ['container start'],
  },
  {
    library: 'Lit',
    since: 2,
    kind: 'comment',
    generated: /^(?:\?(?:lit\$\d+\$)?|\/lit-part|lit-part(?: [\w+/]+=*)?|lit-node \d+)$/,
    examples: ['?lit$500252258$', '?', 'lit-part AEmR7W+R0Ak=', '/lit-part', 'lit-node 0'],
    nearMisses: ['?xml', 'lit-part of the page'],
  },
  {
    library: 'Svelte',
    since: 2,
    kind: 'comment',
    generated: /^\[(?:!|-?\d+)$/,
    examples: ['[!', '[0', '[-1'],
    nearMisses: ['[if IE]'],
  },
  {
    library: 'Svelte',
    since: 2,
    kind: 'attribute',
    generated: /^data-svelte-h$/,
    examples: ['data-svelte-h'],
    nearMisses: ['data-sveltekit-reload'],
  },
  {
    library: 'Astro',
    since: 2,
    kind: 'attribute',
    generated: /^data-astro-(?:cid-[a-z\d]{8}|source-(?:file|loc))$/,
    examples: ['data-astro-cid-j7pv25f6', 'data-astro-source-loc'],
    nearMisses: ['data-astro-prefetch'],
  },
  {
    library: 'Element Plus, Vant',
    since: 2,
    kind: 'declaration',
    // Each overlay that was ever opened has counted it up from 2000.
    generated: /(?<![\w-])z-index: ?2(?!000)\d{3}(?:; ?|$)/,
    on: [
      /(?<!\S)(?:el-(?:popper|overlay|message|notification)|van-(?:popup|overlay))(?!\S)/,
      'el-popper',
    ],
    examples: ['z-index: 2011;'],
    nearMisses: ['z-index: 3000;', 'z-index: 20110;'],
  },
  {
    library: 'React',
    since: 2,
    kind: 'attribute',
    generated: /^data-reactroot$/,
    examples: ['data-reactroot'],
    nearMisses: ['data-react'],
  },
];

/** One pattern that matches what any of the rows does. */
export function anyMark(rows: readonly MarkShape[]): RegExp {
  return new RegExp(rows.map(({ generated }) => generated.source).join('|') || '(?!)');
}
