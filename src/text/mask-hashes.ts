import { lazy } from '../core/loading/lazy';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { numberedAs } from '../core/rules/numbering';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { lineBefore, SVG_PATH, WORD_START } from '../shapes/boundaries';
import { looksRandom } from '../shapes/looks-random';
import { findOutsideCodes } from './find-outside-codes';

const BASE64 = '[A-Za-z\\d+/]';
const ASSET =
  '(?:[cm]?js|css|map|wasm|html|json|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|otf|eot|mp[34]|webm|d\\.[cm]?ts)';

interface HashShape {
  /** A pattern without capturing groups. */
  source: string;
  /** Turns down what only looks like one. */
  accepts(found: string, before: string): boolean;
}

const SHAPES: readonly HashShape[] = [
  // Their parts are no hashes.
  { source: SVG_PATH, accepts: () => false },
  { source: '[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}', accepts: () => false },
  {
    // Subresource integrity, also as npm shortens it
    source: `(?<=\\bsha(?:1|256|384|512)-)(?:${BASE64}{4,20}\\[\\.\\.\\.\\]${BASE64}{4,20}|${BASE64}{27,128})={0,2}(?!${BASE64})`,
    accepts: () => true,
  },
  {
    // In a logical id of CDK: an asset's, and what follows the id of a version or deployment
    source: '(?<=AssetParameters)[\\da-f]{64}|(?<=[A-Za-z][\\dA-F]{8})[\\da-f]{32}(?![\\da-z])',
    accepts: (found) => /[a-f]/.test(found),
  },
  {
    // In the name of a bundler's file
    source: `(?<=[\\w\\]][-.])[\\w-]{8}(?=(?:\\.chunk|\\.min)?\\.${ASSET}(?![A-Za-z\\d]))`,
    accepts: (found) => (/^[\da-f]+$/.test(found) ? isHex(found, '') : looksRandom(found)),
  },
  {
    source: `(?:${WORD_START}|(?<=\\d-g))(?:[\\da-f]{7,128}|[\\dA-F]{32,128})(?![A-Za-z\\d])`,
    accepts: isHex,
  },
];

const hashes = lazy(() => new RegExp(SHAPES.map(({ source }) => `(${source})`).join('|'), 'g'));

function isHex(found: string, before: string): boolean {
  // One short commit in 27 has no letter.
  if (!/[a-f]/i.test(found)) return /\b(?:commit|sha|revision|hash)\W{1,4}$/i.test(before);
  if (!/\d/.test(found) || found === 'ed25519') return false;
  const isColour = found.length === 8 && /(?<!\.git|\w\/[\w.-]+)#$/.test(before);
  const isExponent = /^\d+e\d{0,3}$/.test(found) && /\d\.$/.test(before);
  return !isColour && !isExponent;
}

/**
 * Numbers commits, digests and the hashes in the names of built files. Equal hashes get equal
 * numbers, so a reference to the wrong asset still fails.
 *
 * ```ts
 * maskHashes();
 * // 'dist/index-BQx3kP9a.js' prints "dist/index-[HASH_1].js"
 * ```
 */
export function maskHashes(options: EditionOption = {}): Serializer {
  checkOptions('maskHashes', options, { edition: anEdition });
  return toSerializer({
    name: 'maskHashes',
    find: (text) =>
      findOutsideCodes(text, hashes(), (match) => {
        const { 0: found, index } = match;
        const shape = SHAPES.find((_, group) => match[group + 1] !== undefined)!;
        return shape.accepts(found, lineBefore(text, index, 60))
          ? (notes) => numberedAs('[HASH]', found, notes)
          : undefined;
      }),
  });
}
