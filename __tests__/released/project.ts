import fs from 'node:fs';
import { join, relative } from 'node:path';

/** The files under a folder of the released project, by their paths from there, sorted. */
export function releasedFiles(folder = ''): Record<string, string> {
  const root = join(__dirname, 'fixtures', folder);
  const paths = fs
    .readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
  return Object.fromEntries(
    paths.sort().map((path) => [path, fs.readFileSync(join(root, path), 'utf8')]),
  );
}
