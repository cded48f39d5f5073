import { readdirSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { commonJsLibrary, RUNNER_MODULES } from './scripts/build/common-js-library.mjs';
import { commonJsDeclarations, esModules } from './scripts/build/es-modules.mjs';
import { lazyRequires } from './scripts/build/lazy-requires.mjs';
import { licenceNotices } from './scripts/build/licence-notices.mjs';
import { sharedWithCli } from './scripts/build/shared-with-cli.mjs';

function entriesIn(folder, prefix) {
  return Object.fromEntries(
    readdirSync(`src/${folder}`).map((file) => [
      prefix + file.replace(/\.ts$/, ''),
      `src/${folder}/${file}`,
    ]),
  );
}

const serializers = { index: 'src/index.ts', ...entriesIn('serializers', 'serializers/') };
const matchers = {
  jest: 'src/jest.ts',
  vitest: 'src/vitest.ts',
  aria: 'src/aria.ts',
  print: 'src/print.ts',
};
const reporter = { reporter: 'src/reporter.ts' };

const plugins = [lazyRequires(), licenceNotices()];

const shared = { target: 'node20', fixedExtension: true, dts: false };

// What a browser may load takes the packages' builds for browsers, which need none of Node's modules.
const portable = {
  platform: 'neutral',
  ...shared,
  inputOptions: {
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'] },
    // Or V8 would compile at once the modules that are to run late.
    optimization: { pifeForModuleWrappers: false },
  },
  outputOptions: { comments: { jsdoc: false, annotation: false } },
  define: { 'process.env.NODE_ENV': '"production"' },
};

function library(name, entries) {
  const { entry, plugin } = commonJsLibrary(name, entries);
  return {
    ...portable,
    format: 'cjs',
    entry,
    deps: { neverBundle: [/^node:/], alwaysBundle: [RUNNER_MODULES], onlyBundle: false },
    plugins: [plugin, ...plugins],
  };
}

function program(entry, { sharesLibraries = true } = {}) {
  return {
    ...shared,
    platform: 'node',
    format: 'cjs',
    entry,
    deps: { neverBundle: [RUNNER_MODULES], onlyBundle: false },
    outputOptions: { exports: 'named' },
    plugins: sharesLibraries ? [sharedWithCli(), ...plugins] : plugins,
  };
}

export default defineConfig([
  {
    ...portable,
    format: 'esm',
    dts: true,
    outputOptions: {
      ...portable.outputOptions,
      // Node pays more for a file than for the few lines in most of these.
      codeSplitting: { groups: [{ name: 'core', test: /src[\\/]core[\\/].*(?<!\.d)\.ts$/ }] },
    },
    entry: {
      ...serializers,
      ...matchers,
      ...reporter,
      'check-vitest': 'src/runners/check-vitest.ts',
    },
    deps: {
      neverBundle: [/^node:/, RUNNER_MODULES, 'expect'],
      onlyBundle: false,
    },
    plugins: [
      esModules(Object.keys({ ...serializers, ...matchers })),
      commonJsDeclarations(),
      ...plugins,
    ],
  },
  // Two, because a test file pays a little for each function of a library, used or not.
  library('serializers', serializers),
  library('matchers', matchers),
  program({ cli: 'src/cli/main.ts', ...reporter }),
  // Each alone, since automock would replace a file that they shared. Vitest starts a process for
  // each test file, where the libraries take 75 ms to load and the few parts that it needs 14.
  ...Object.entries(entriesIn('cli/runner-entries', 'cli-')).map(([name, source]) =>
    program({ [name]: source }, { sharesLibraries: !name.includes('vitest') }),
  ),
]);
