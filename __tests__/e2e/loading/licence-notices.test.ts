import fs from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../../support/project';

const read = (file: string) => fs.readFileSync(join(REPOSITORY, 'dist', file), 'utf8');
const nameOf = (folder: string) =>
  JSON.parse(fs.readFileSync(join(REPOSITORY, folder, 'package.json'), 'utf8')).name;

test('the notices hold a licence for each package in any built file', () => {
  const files = fs.readdirSync(join(REPOSITORY, 'dist'), { recursive: true }) as string[];
  // The bundler writes the path of most modules above their code.
  const regions = files
    .filter((file) => /\.[cm][jt]s$/.test(file))
    .flatMap((file) => [
      ...read(file).matchAll(/^\/\/#region (.*node_modules\/(?:@[^/]+\/)?[^/]+)/gm),
    ]);
  const bundled = new Set(regions.map(([, folder]) => nameOf(folder!)));
  const notices = read('THIRD-PARTY-NOTICES.txt').split('\n---\n\n');
  expect(bundled).toContain('yaml');
  const named = notices.map((notice) => notice.split(' ')[0]);
  expect(named).toEqual(expect.arrayContaining([...bundled, '@babel/parser']));
  for (const notice of notices) expect(notice).toMatch(/copyright/i);
});
