// Where a test file keeps its file snapshots, as far as its source tells.
import { posix } from 'node:path';
import { evaluate, findCalls, resolve, type Call, type Unknown } from './calls';
import { calledName, type Syntax } from './syntax';

export interface SnapshotPath {
  /** From the top of the repository. For a computed path, the paths that it could be. */
  path: string | RegExp;
  /** Nothing of it is known, as in `toMatchFileSnapshot(file)`. */
  isAnywhere: boolean;
  isBinary: boolean;
  /** It is a module from which an inline snapshot is imported. */
  isImport?: boolean;
  line: number;
}

/** Stands for a part of a path that is computed. No real path holds it. */
const ANY = '\0';
const TEST_FILE = /(^|\/)(__tests__|tests?|e2e)\/|[._-](test|spec)\.\w+$/;
const FUNCTIONS =
  /^(toMatch(FileSnapshot|BinaryFile)|to(Json|Yaml|Markdown)Snapshot|configure)$|InlineSnapshot$/;

/** `file` is from the top of the repository. */
export function readSnapshotPaths(source: string, file: string): SnapshotPath[] {
  const folder = posix.dirname(`/${file}`);
  // A path in a helper starts at whichever test calls it.
  const isHelper = !TEST_FILE.test(file) && !source.includes('import.meta.vitest');
  return findCalls(source, file, FUNCTIONS).flatMap((call): SnapshotPath[] => {
    const { line } = call.node.callee!.loc.end;
    if (calledName(call.node).endsWith('InlineSnapshot')) {
      const paths = modulesBehind(call, source).map((module) =>
        patternOf(`${folder}/${module}${ANY}`),
      );
      return paths.map((path) => ({
        path,
        isAnywhere: false,
        isBinary: false,
        isImport: true,
        line,
      }));
    }
    const given = pathGivenTo(call, partsOfPaths(source, folder));
    if (given === undefined) return [];
    const isComplete = given.startsWith('/') || given.startsWith(ANY);
    const paths = isComplete ? [given] : [`${folder}/${given}`];
    if (isHelper && !isComplete) paths.push(`${ANY}/${given}`);
    return paths.map((path) => ({
      path: patternOf(path),
      isAnywhere: /^[\0/.]*$/.test(given),
      isBinary: calledName(call.node) === 'toMatchBinaryFile',
      line,
    }));
  });
}

const IMPORT =
  /\b(?:import|const|let)\b([^;'"`]{1,500}?)(?:from\s*|require\()['"](\.[^'"]*?)(?:\.\w+)?['"]/g;

/** `./texts` for `toMatchInlineSnapshot(texts.cart)`, after `import * as texts from './texts.js'`. */
function modulesBehind({ node, scope }: Call, source: string): string[] {
  const names = new Set<string>();
  for (const argument of node.arguments!.filter(({ properties }) => !properties)) {
    evaluate(argument, scope, ({ start, end }) => {
      for (const name of source.slice(start, end).split(/[^\w$]+/)) names.add(name);
      return '';
    });
  }
  names.delete('');
  if (names.size === 0) return [];
  const imports = [...source.matchAll(IMPORT)];
  return imports
    .filter(([, bound]) => bound!.split(/[^\w$]+/).some((name) => names.has(name)))
    .map(([, , path]) => path!);
}

function pathGivenTo({ node, scope }: Call, unknown: Unknown): string | undefined {
  const [first] = node.arguments!;
  const name = calledName(node);
  if (!first) return undefined;
  if (name.startsWith('toMatch')) return evaluate(first, scope, unknown).replaceAll('\\', '/');
  // `toJsonSnapshot({ dir })` starts at the test, and `configure({ validationDir })` at the root.
  const [option, start] = name === 'configure' ? ['validationDir', `${ANY}/`] : ['dir', ''];
  const [{ properties }, inner] = resolve(first, scope);
  const value = properties?.find(({ key }) => (key?.name ?? key?.value) === option)?.value;
  return value ? `${start}${evaluate(value as Syntax, inner, unknown)}/${ANY}` : undefined;
}

/** Knows `path.join(__dirname, 'out', name)` and the like. */
function partsOfPaths(source: string, folder: string): Unknown {
  return (node, read) => {
    if (/^(__dirname|import\.meta\.dirname)$/.test(source.slice(node.start, node.end)))
      return folder;
    const owner = node.callee?.object;
    if (owner && !/^(\w*[pP]ath|posix)$/.test(owner.name ?? '')) return ANY;
    if (calledName(node) === 'join') return node.arguments!.map(read).join('/');
    if (calledName(node) !== 'resolve') return ANY;
    // Unless it is absolute, `resolve` starts at the folder in which the tests run.
    const path = node.arguments!.map(read).join('/');
    return path.startsWith('/') ? path : `${ANY}/${path}`;
  };
}

/** `/a/../out/b.txt` gives `out/b.txt`, and `/out/${name}.txt` a pattern. */
function patternOf(path: string): string | RegExp {
  // What is computed may be any number of folders, so `..` after it could lead anywhere.
  const known = posix.normalize(path.replace(/^[^]*\0[^]*\/\.\.\//, `${ANY}/`)).replace(/^\//, '');
  if (!known.includes(ANY)) return known;
  const parts = known.split(/\0\/?/).map((part) => part.replace(/[^\w/]/g, (sign) => `\\${sign}`));
  return new RegExp(`^${parts.join('.*').replace(/(\.\*)+/g, '.*')}$`, 's');
}
