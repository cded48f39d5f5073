// The CommonJS build: a few libraries that require no file of ours, and a short file for each entry.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { sharedModules } from './shared-with-cli.mjs';

const TEMPLATE = readFileSync(new URL('entry-template.cjs', import.meta.url), 'utf8');
const TABLE = '\0entries';
const FOR_CLI = 'modules-for-cli';
const RUNNER = '\0runner:';

export const RUNNER_MODULES = /^(@jest\/globals|vitest)$/;

/** Under automock Jest hands out the file of this name, where there is one, in place of a mock. */
export function manualMockOf(file) {
  return posix.join(posix.dirname(file), '__mocks__', posix.basename(file));
}

// In Jest's sandbox each use of a global leaves V8 for Node. Without these copies a small component
// takes 1.09 times as long to print, and updating an ARIA template of 1,000 rows 1.7 times, which is
// 160 ms of its test file. No test fakes them, unlike `Date`.
const FIXED_GLOBALS =
  'Array, ArrayBuffer, Boolean, Error, JSON, Map, Math, Number, Object, Reflect, RegExp, Set, String, Symbol, WeakMap, WeakSet';

/** A module that exports `code` as a function, so that each call makes a new copy of its state. */
function asFunction(code, digest) {
  const opening = `(function (module, require) { const { ${FIXED_GLOBALS} } = globalThis; (function () {`;
  return `module.exports = /* ${digest} */ ${opening}${code}\n})();\nreturn module.exports;\n});\n`;
}

function relativeImport(from, to) {
  return `./${posix.relative(posix.dirname(from), to)}`.replace(/^\.\/(?=\.\.)/, '');
}

/** The source of an object with a function for each module, which runs it on the first call. */
function tableOf(modules) {
  const rows = modules.map(
    ([name, path]) => `'${name}': () => { return require(${JSON.stringify(path)}); }`,
  );
  return `'use strict'; module.exports = { ${rows.join(', ')} };`;
}

/** The entry and plugin that build `sources` into one file, in which each runs only on demand. */
export function commonJsLibrary(name, sources) {
  const library = `${name}-library.cjs`;
  const entries = {
    ...Object.fromEntries(Object.entries(sources).map(([entry, file]) => [entry, resolve(file)])),
    [`${name}-for-cli`]: FOR_CLI,
  };
  const plugin = {
    name: 'common-js-library',
    resolveId(id, importer) {
      if (id.endsWith('library-entries')) return TABLE;
      if (id === FOR_CLI) return id;
      if (!RUNNER_MODULES.test(id)) return undefined;
      // An external import would move to the top of the file, and so run for every entry.
      return importer.startsWith(RUNNER) ? { id, external: true } : RUNNER + id;
    },
    load(id) {
      if (id.startsWith(RUNNER)) return `module.exports = require('${id.slice(RUNNER.length)}');`;
      if (id === FOR_CLI) return tableOf(sharedModules(name));
      return id === TABLE ? tableOf(Object.entries(entries)) : undefined;
    },
    generateBundle(_, bundle) {
      const { code } = bundle[library];
      const digest = createHash('sha256').update(code).digest('hex').slice(0, 16);
      bundle[library].code = asFunction(code, digest);
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      const files = Object.keys(entries).map((entry) => {
        const file = `${entry}.cjs`;
        const fields = { LIBRARY: relativeImport(file, library), DIGEST: digest, ENTRY: entry };
        emit(
          file,
          TEMPLATE.replace(/\$([A-Z]+)/g, (_, field) => fields[field]),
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
  return { entry: { [`${name}-library`]: 'library-entries' }, plugin };
}
