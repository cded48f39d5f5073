// The CommonJS build: a few libraries that require no file of ours, and a short file for each entry.
import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';

const TEMPLATE = readFileSync(new URL('entry-template.cjs', import.meta.url), 'utf8');
const OPENING = 'module.exports = (function (module, require) {';
const TABLE = '\0entries';
const RUNNER = '\0runner:';

export const RUNNER_MODULES = /^(@jest\/globals|vitest)$/;

/** Under automock Jest hands out the file of this name, where there is one, in place of a mock. */
export function manualMockOf(file) {
  return posix.join(posix.dirname(file), '__mocks__', posix.basename(file));
}

function relativeImport(from, to) {
  return `./${posix.relative(posix.dirname(from), to)}`.replace(/^\.\/(?=\.\.)/, '');
}

/** The entry and plugin that build `entries` into one file, in which each runs only on demand. */
export function commonJsLibrary(name, entries) {
  const library = `${name}.cjs`;
  const plugin = {
    name: 'common-js-library',
    resolveId(id, importer) {
      if (id.endsWith('library-entries')) return TABLE;
      if (!RUNNER_MODULES.test(id)) return undefined;
      // An external import would move to the top of the file, and so run for every entry.
      return importer.startsWith(RUNNER) ? { id, external: true } : RUNNER + id;
    },
    load(id) {
      if (id.startsWith(RUNNER)) return `module.exports = require('${id.slice(RUNNER.length)}');`;
      if (id !== TABLE) return undefined;
      const rows = Object.entries(entries).map(
        ([entry, source]) =>
          `'${entry}': () => { return require(${JSON.stringify(resolve(source))}); }`,
      );
      return `'use strict'; module.exports = { ${rows.join(', ')} };`;
    },
    generateBundle(_, bundle) {
      bundle[library].code = `${OPENING}${bundle[library].code}\nreturn module.exports;\n});\n`;
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      const files = Object.keys(entries).map((entry) => {
        const file = `${entry}.cjs`;
        const path = relativeImport(file, library);
        emit(
          file,
          TEMPLATE.replaceAll('$LIBRARY', path)
            .replace('$OPENING', OPENING)
            .replace('$ENTRY', entry),
        );
        return file;
      });
      for (const file of [library, ...files]) {
        const actual = `../${posix.basename(file)}`;
        emit(
          manualMockOf(file),
          `module.exports = require('@jest/globals').jest.requireActual('${actual}');\n`,
        );
      }
    },
  };
  return { entry: { [name]: 'library-entries' }, plugin };
}
