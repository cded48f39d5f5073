import { lazy } from '../core/loading/lazy';
import type { Dated } from '../core/options/edition';

const SEP = '[\\\\/]{1,2}';
const NAME = '[^\\s\\\\/]{1,255}';
const ARCHIVE = `cache${SEP}${NAME}\\.zip${SEP}(?=node_modules${SEP})`;
// The cache that all of a user's projects share, as seen from the home folder.
const SHARED = `(?:\\.yarn|\\.local${SEP}share${SEP}yarn|AppData${SEP}Local${SEP}Yarn)${SEP}[bB]erry${SEP}${ARCHIVE}`;
const VIRTUAL = `(?:__virtual__|\\$\\$virtual)${SEP}${NAME}${SEP}\\d+${SEP}`;

/** Folders that a package manager puts in the path to a package. Without them it reads as npm's. */
export interface PackageStore extends Dated {
  /** Every such path has one of these. */
  marks: string[];
  pattern(): RegExp;
  /** Matches right after the home folder, where the store lies there and not in the project. */
  inHome?(): RegExp;
}

export const PACKAGE_STORES: readonly PackageStore[] = [
  {
    since: 1,
    marks: ['.pnpm'],
    pattern: () =>
      /(?<=node_modules[\\/]{1,2})\.pnpm[\\/]{1,2}[^\s\\/]+[\\/]{1,2}node_modules[\\/]{1,2}/g,
  },
  {
    since: 2,
    marks: ['.yarn', '.zip'],
    pattern: lazy(
      () =>
        new RegExp(
          `(?<![\\w.-])(?:(?:\\.\\.${SEP}){0,32}${SHARED}|\\.yarn${SEP}(?:${ARCHIVE}` +
            `|unplugged${SEP}${NAME}${SEP}(?=node_modules${SEP})` +
            `|${VIRTUAL}(?:${ARCHIVE}|(?:${NAME}${SEP}){0,8}?${SHARED})?))`,
          'g',
        ),
    ),
    inHome: lazy(() => new RegExp(SEP + SHARED, 'y')),
  },
];
