import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = join(__dirname, '../..');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const anchorsOf = (file) =>
  Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links and source paths in %s lead somewhere', (page) => {
  const file = join(root, page);
  const prose = readFileSync(file, 'utf8').replace(/```[^]*?```/g, '');
  const links = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(file), path) : file;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  const paths = [...prose.matchAll(/`((?:src\/\w+|bench|__tests__)\/[\w./-]*)`/g)].filter(
    ([, path]) => !existsSync(join(root, path!)),
  );
  expect([...links, ...paths].map(([text]) => text)).toEqual([]);
});
