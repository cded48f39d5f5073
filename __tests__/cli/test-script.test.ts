import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { findRunner } from '../../src/cli/sources/test-run/find-runner';
import { nameProjects } from '../../src/cli/sources/test-run/collect';
import { unusedScriptSettings } from '../../src/cli/sources/test-run/test-script';
import { temporaryFolder } from '../support/project';

function folderWith(files: Record<string, object | string>) {
  const root = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(
      join(root, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
  return root;
}

describe('what the test script sets', () => {
  function unused(
    test: string,
    { args = [] as string[], env = {}, scripts = {}, worked = false } = {},
  ) {
    const cwd = folderWith({ 'package.json': { scripts: { test, ...scripts } } });
    const text = unusedScriptSettings(test.includes('vitest') ? 'vitest' : 'jest', args, {
      cwd,
      env,
      worked,
      argv: ['doctor'],
    });
    if (text === undefined) return undefined;
    const [, before, after] = /\n {2}(?:(.*) )?npx snapsmith doctor(?: -- (.*))?$/.exec(text)!;
    return [before && `before ${before}`, after && `after ${after}`].filter(Boolean);
  }

  test.each([
    ['cross-env TZ=UTC NODE_OPTIONS="--a --b" jest', ['before TZ=UTC NODE_OPTIONS="--a --b"']],
    ['export TZ=UTC && tsc && vitest run --dom 2>&1 | tee log', ['before TZ=UTC', 'after --dom']],
    [
      'node --experimental-vm-modules node_modules/jest/bin/jest.js --config=a.js',
      ['before NODE_OPTIONS="--experimental-vm-modules"', 'after --config=a.js'],
    ],
    ['dotenv -e .env.test -- jest src', ['before dotenv -e .env.test --', 'after src']],
    ['NODE_ENV=test CI=1 npx jest --ci --coverage --verbose', undefined],
    ['vitest run --reporter dot', undefined],
    ['mocha --config jest.json', undefined],
    ['npm test', undefined],
  ])('%s', (script, lines) => expect(unused(script)).toEqual(lines));

  test('is followed through other scripts', () => {
    const scripts = { lint: 'eslint .', unit: 'TZ=UTC jest -c unit.js' };
    expect(unused('npm run lint && A=1 npm run unit -- -i', { scripts })).toEqual([
      'before A=1 TZ=UTC',
      'after -c unit.js -i',
    ]);
  });

  test('is not named where the run has it', () => {
    const script = 'NODE_OPTIONS="$NODE_OPTIONS --a" jest --config "a b.js" -i';
    const given = { args: ['--config=a b.js'], env: { NODE_OPTIONS: '--b --a' } };
    expect(unused(script, given)).toEqual(['after -i']);
    expect(unused('jest -i -c a.js', { args: ['--runInBand', '--config=a.js'] })).toBeUndefined();
    expect(unused('jest --run-in-band', { args: ['-i'] })).toBeUndefined();
  });

  test('is named after a run that worked only if it could change a value', () => {
    const script = 'NODE_OPTIONS=--experimental-vm-modules jest src -i';
    expect(unused(script, { worked: true })).toBeUndefined();
    expect(unused(`TZ=UTC ${script} -c unit.js`, { worked: true })).toEqual([
      'before TZ=UTC',
      'after -c unit.js',
    ]);
  });
});

test("a monorepo's root names the packages that have a runner", () => {
  const root = folderWith({
    'package.json': { workspaces: ['packages/*'] },
    'packages/api/package.json': { devDependencies: { jest: '30' } },
    'packages/broken/package.json': '{',
    'packages/docs/package.json': {},
    'packages/web/package.json': { scripts: { test: 'vitest run' } },
    'node_modules/other/package.json': { jest: {} },
  });
  expect(() => findRunner(root)).toThrow(
    /one of them:\n {2}packages\/api \(Jest\)\n {2}packages\/web \(Vitest\)$/,
  );
});

test("Yarn's hooks find the runner, and are handed on to it", () => {
  const root = folderWith({
    'package.json': {},
    'cache/jest/package.json': { version: '30.1.0', bin: 'bin.js' },
    '.pnp.loader.mjs': '',
    '.pnp.cjs': `process.env.NODE_PATH = __dirname + '/cache'; require('node:module')._initPaths();`,
  });
  const { bin, env } = findRunner(root);
  expect(bin).toBe(join(root, 'cache/jest/bin.js'));
  expect(env!.NODE_OPTIONS).toMatch(/^--require ".*\.pnp\.cjs" --experimental-loader file:.*\.mjs/);
});

test('projects without a name of their own are told apart by the first trait that differs', () => {
  const names = (...projects: [string | undefined, ...string[]][]) => [
    ...nameProjects(
      projects.map(([name, ...traits], id) => ({ id: `${id}`, name, traits })),
    ).values(),
  ];
  expect(names([undefined, '.'])).toEqual([undefined]);
  expect(names([undefined, '.', 'node'], [undefined, '.', 'jsdom'])).toEqual(['node', 'jsdom']);
  expect(names(['a', 'x'], ['a', 'y'], ['b', 'z'])).toEqual(['a (x)', 'a (y)', 'b']);
});
