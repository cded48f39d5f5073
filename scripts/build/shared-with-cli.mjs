// The command line and its entries for Jest take the library's modules from the two CommonJS
// libraries, so that they carry no copy of the engine or of `yaml`.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

const CLI = resolve('src/cli') + sep;
const IN_MATCHERS = /^(yaml$|(aria|files|formats|matchers|runners)\/)/;
const IMPORT = /^(?:import|export) (?!type )[^;]*? from '([^']+)'|\brequire\('([^']+)'\)/gm;
const SHARED = '\0shared:';

/** `../../core/lists` is `core/lists`. Nothing for the command line's own modules and packages. */
function sharedName(specifier, importer) {
  if (!importer?.startsWith(CLI)) return undefined;
  if (!specifier.startsWith('.')) return specifier === 'yaml' ? specifier : undefined;
  const path = resolve(dirname(importer), specifier);
  return (path + sep).startsWith(CLI) ? undefined : relative('src', path).replaceAll(sep, '/');
}

const libraryOf = (name) => (IN_MATCHERS.test(name) ? 'matchers' : 'serializers');

function importedByCli() {
  const files = readdirSync(CLI, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const names = files.flatMap((file) =>
    Array.from(readFileSync(join(CLI, file), 'utf8').matchAll(IMPORT), (match) =>
      sharedName(match[1] ?? match[2], join(CLI, file)),
    ),
  );
  return [...new Set(names.filter(Boolean))].sort();
}

/** What `library` has to hand out, as names with the path of each module. */
export function sharedModules(library) {
  const names = importedByCli().filter((name) => libraryOf(name) === library);
  return names.map((name) => [name, name === 'yaml' ? name : resolve('src', name)]);
}

/** Turns each import of such a module into a call of the library that has it. */
export function sharedWithCli() {
  return {
    name: 'shared-with-cli',
    resolveId(id, importer) {
      if (importer?.startsWith(SHARED)) return { id, external: true };
      const name = sharedName(id, importer);
      return name && SHARED + name;
    },
    load(id) {
      if (!id.startsWith(SHARED)) return undefined;
      const name = id.slice(SHARED.length);
      return `module.exports = require('./${libraryOf(name)}-for-cli.cjs')['${name}']();`;
    },
  };
}
