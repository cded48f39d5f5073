import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const source = join(__dirname, '../../src');

function importsOf(file: string): string[] {
  const paths = readFileSync(file, 'utf8').matchAll(
    /^(?! *[/*]).*(?:from |import\(|import )'(\.[^']*)'/gm,
  );
  return Array.from(paths, ([, path]) => join(dirname(file), path!)).map((path) =>
    existsSync(`${path}.ts`) ? `${path}.ts` : join(path, 'index.ts'),
  );
}

// ESLint's rule for this is slow, and passes over imports of types.
test('no file imports itself through others, not even for a type', () => {
  const cycles: string[] = [];
  const done = new Set<string>();
  function visit(file: string, trail: string[]) {
    if (trail.includes(file)) {
      cycles.push(
        trail
          .slice(trail.indexOf(file))
          .map((step) => relative(source, step))
          .join(' → '),
      );
    } else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...trail, file]);
      done.add(file);
    }
  }
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => name.endsWith('.ts'))) visit(join(source, file), []);
  expect(cycles).toEqual([]);
});
