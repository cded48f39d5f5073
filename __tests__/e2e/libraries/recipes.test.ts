// Runs docs/recipes as a reader would. Each block of code is a file, named in its first line. What
// the reader is taken to have is in fixtures/recipes/<page>, with its libraries in packages.json.
import fs from 'node:fs';
import { join } from 'node:path';
import { filesIn, setupConfig } from '../../support/file-project';
import { expectStatus, isJest, MAIN_RUNNERS, Project, REPOSITORY } from '../../support/project';

const RECIPES = join(REPOSITORY, 'docs/recipes');
const pages = fs.readdirSync(RECIPES).map((file) => file.replace(/\.md$/, ''));
const read = (page) => fs.readFileSync(join(RECIPES, `${page}.md`), 'utf8');

const blocksIn = (text: string, language: string) =>
  Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\`$`, 'gm')), (m) => m[1]!);
const codeIn = (text: string) => blocksIn(text, '[jt]sx?');
const nameOf = (code: string) => /^\/\/ ([\w./-]+\.\w+)/.exec(code)?.[1] ?? '';
const isTest = (code: string) => nameOf(code).includes('.test.');
const isConfig = (code: string) => /^(?:jest|vitest)\.config\./.test(nameOf(code));

/** A section with a test is a project. It also has the earlier files that are no tests. */
function projectsOf(page: string) {
  const sections = read(page).split(/^(?=## )/m);
  return sections.flatMap((section, index) => {
    const tests = codeIn(section).filter(isTest);
    if (tests.length === 0) return [];
    const soFar = sections.slice(0, index + 1).flatMap(codeIn);
    const config = soFar.findLast(isConfig);
    const files = [...soFar.filter((code) => !isTest(code) && !isConfig(code)), ...tests];
    const only = /\b(jest|vitest)\.(?:config|fn)\b/.exec(config ?? tests.join())?.[1] ?? '';
    const title = section.slice(section.indexOf(' ') + 1, section.indexOf('\n'));
    const shown = blocksIn(section, 'snap');
    const runners = MAIN_RUNNERS.filter((runner) => runner.startsWith(only));
    return runners.map((runner) => ({ page, title, runner, config, files, shown }));
  });
}

test.each(pages)('%s has a test, and each block of its code names its file', (page) => {
  expect(codeIn(read(page)).filter((code) => !nameOf(code))).toEqual([]);
  expect(projectsOf(page)).not.toEqual([]);
});

test.each(pages.flatMap(projectsOf))(
  '$page, $title: writes what it shows, and is steady under $runner',
  ({ page, runner, config, files, shown }) => {
    const given = join(__dirname, '../fixtures/recipes', page);
    const list = join(given, 'packages.json');
    const packages = fs.existsSync(list) ? JSON.parse(fs.readFileSync(list, 'utf8')) : [];
    // Only where the recipe asks for the setup file, or a recipe that forgot to would pass.
    const setup = files.join().includes('snapsmith/jest') ? setupConfig(runner) : {};
    const project = new Project(runner, {}, { packages, config: setup });
    if (fs.existsSync(given)) fs.cpSync(given, project.root, { recursive: true });
    if (config) fs.rmSync(project.path(isJest(runner) ? 'jest.config.json' : 'vitest.config.mjs'));
    for (const code of config ? [config, ...files] : files) project.write(nameOf(code), code);

    expectStatus(project.test(), 0);
    const written = ['__snapshots__', 'snapshots'].flatMap((folder) =>
      Object.values(filesIn(project, folder)),
    );
    expect(written).not.toEqual([]);
    for (const snapshot of shown) expect(written.join()).toContain(snapshot.trimEnd());
    expectStatus(project.test({ ci: true }), 0);
  },
);
