// What the build of ES modules needs besides bundling.
import { posix } from 'node:path';
import { manualMockOf } from './common-js-library.mjs';

const WITH_NODE = `import { createRequire } from 'node:module';
export const requireBuiltin = createRequire(import.meta.url);
`;
const WITHOUT_NODE = 'export const requireBuiltin = () => undefined;\n';

/** Exports `names` from the object that `expression` gives. */
function exportsFrom(expression, names) {
  const named = names.filter((name) => name !== 'default');
  const lines = [`const entry = ${expression};`, `export const { ${named.join(', ')} } = entry;`];
  if (names.includes('default')) lines.push('export default entry.default;');
  return `${lines.join('\n')}\n`;
}

/** `publicEntries` are the names of those entries that have a CommonJS twin. */
export function esModules(publicEntries) {
  return {
    name: 'es-modules',
    resolveId(id) {
      return id === './require-builtin' ? { id: '#require-builtin', external: true } : undefined;
    },
    generateBundle(_, bundle) {
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      emit('require-builtin.node.mjs', WITH_NODE);
      emit('require-builtin.mjs', WITHOUT_NODE);

      for (const name of publicEntries) {
        const twin = `jest.requireActual('../${posix.basename(name)}.cjs')`;
        const source = exportsFrom(twin, bundle[`${name}.mjs`].exports);
        emit(manualMockOf(`${name}.mjs`), `import { jest } from '@jest/globals';\n${source}`);
      }

      // A static import of a runner that isn't installed would fail before we could say why.
      const { 'jest.mjs': jest, 'vitest.mjs': vitest } = bundle;
      jest.code = `import twin from './jest.cjs';\n${exportsFrom('twin', jest.exports)}`;
      emit('vitest-setup.mjs', vitest.code);
      const setup = exportsFrom("await import('./vitest-setup.mjs')", vitest.exports);
      vitest.code = `import './check-vitest.mjs';\n${setup}`;
    },
  };
}

/** Both formats have the same declarations, and writing them once halves the build's time. */
export function commonJsDeclarations() {
  return {
    name: 'common-js-declarations',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const { fileName, code } of Object.values(bundle)) {
          if (!fileName.endsWith('.d.mts')) continue;
          this.emitFile({
            type: 'asset',
            fileName: fileName.replace(/mts$/, 'cts'),
            source: code.replace(/("\.\.?\/[^"]+)\.mjs"/g, '$1.cjs"'),
          });
        }
      },
    },
  };
}
