// The libraries are thousands of files, some of them ES modules only, so the runners get a bundle.
const { readdirSync, readFileSync } = require('node:fs');
const { join, parse } = require('node:path');
const { build } = require('esbuild');
const { compile, compileModule } = require('svelte/compiler');

/** The names of the files in stacks/, such as `react-mui`. Each starts with its framework. */
const STACKS = readdirSync(join(__dirname, 'stacks'))
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => parse(file).name);

const svelte = {
  name: 'svelte',
  setup(bundler) {
    bundler.onLoad({ filter: /\.svelte(\.js)?$/ }, ({ path: filename }) => {
      const source = readFileSync(filename, 'utf8');
      const { js } = filename.endsWith('.js')
        ? compileModule(source, { filename })
        : compile(source, { filename, css: 'injected' });
      return { contents: js.code };
    });
  },
};

/**
 * Writes a CommonJS file for jsdom that exports `stacks`, by name. See support/stack.ts for what a
 * stack is. `folder` is the package that has them, and its own React.
 */
async function bundle(names, outfile, folder = __dirname) {
  const imports = names.map(
    (name, index) => `import stack${index} from ${JSON.stringify(join(folder, 'stacks', name))};`,
  );
  const entries = names.map((name, index) => `${JSON.stringify(name)}: stack${index}`);
  await build({
    stdin: {
      contents: `import './support/browser';${imports.join('')}export const stacks = { ${entries} };`,
      resolveDir: __dirname,
    },
    outfile,
    absWorkingDir: folder,
    bundle: true,
    format: 'cjs',
    platform: 'browser',
    conditions: ['svelte', 'development'],
    // Under "test", some libraries make their ids constants, which would prove nothing.
    define: { 'process.env.NODE_ENV': '"development"' },
    // An alias is resolved in `folder`, wherever the import stands.
    alias: { react: 'react', 'react-dom': 'react-dom', vue: 'vue/dist/vue.esm-bundler.js' },
    tsconfigRaw: {},
    jsx: 'automatic',
    loader: { '.css': 'empty' },
    minifyWhitespace: true,
    logLevel: 'silent',
    plugins: [svelte],
  });
}

module.exports = { STACKS, bundle };
