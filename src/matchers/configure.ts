import { aFunction, anInteger, aString, checkOptions, oneOf } from '../core/options/checks';
import { sharedSettings } from '../core/options/settings';
import type { FilePathResolver } from '../files/resolvers';

export interface Configuration {
  /** Where `toMatchJsonFile` and `toMatchTextFile` keep their files. Default: `data/test/validation`. */
  validationDir?: string;
  /** Where they put what the run produced. Default: `data/test/output`. */
  outputDir?: string;
  /** The folder that a test file's path is taken from. Default: the root. */
  testDir?: string;
  /** Spaces per level in `toMatchJsonFile`. Default: 2. */
  indentSize?: number;
  /** Builds the path of a file inside those folders. Default: `resolveNameAsFile`. */
  resolveFilePath?: FilePathResolver;
  /** How an ARIA snapshot compares children where it doesn't say. Default: `contain`. */
  ariaChildren?: 'contain' | 'equal' | 'deep-equal';
  /** With `equal`, a state that an ARIA template leaves out must be off. Default: `contain`. */
  ariaStates?: 'contain' | 'equal';
}

/**
 * Changes the defaults, for every test file when it is called in a setup file. Options that are
 * left out keep their value, and `undefined` brings back the default.
 */
export function configure(options: Configuration): void {
  checkOptions('configure', options, {
    validationDir: aString,
    outputDir: aString,
    testDir: aString,
    indentSize: anInteger(1, 10),
    resolveFilePath: aFunction,
    ariaChildren: oneOf('contain', 'equal', 'deep-equal'),
    ariaStates: oneOf('contain', 'equal'),
  });
  Object.assign(sharedSettings<Configuration>(), options);
}
