import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export const REPOSITORY = join(__dirname, '..', '..');

const modulesOf = (name: string) => join(REPOSITORY, '__tests__', 'packages', name, 'node_modules');
const MAIN_MODULES = join(REPOSITORY, 'node_modules');

const RUNNERS = {
  jest29: { modules: modulesOf('jest29'), node: process.execPath },
  'jest30.0': { modules: modulesOf('jest30.0'), node: process.execPath },
  jest30: { modules: MAIN_MODULES, node: process.execPath },
  vitest3: { modules: modulesOf('vitest3'), node: process.execPath },
  vitest4: { modules: MAIN_MODULES, node: process.execPath },
  vitest5: { modules: modulesOf('vitest5'), node: join(modulesOf('vitest5'), 'node/bin/node') },
};

export type Runner = keyof typeof RUNNERS;
/** The newest release of each major version. */
export const ALL_RUNNERS: Runner[] = ['jest29', 'jest30', 'vitest3', 'vitest4', 'vitest5'];
/** Those of `npm test`. A test of another one has that in its name, as `%s` puts it there. */
export const MAIN_RUNNERS: Runner[] = ['jest30', 'vitest4'];
const isMain = (runner: Runner) => MAIN_RUNNERS.includes(runner);
export const isJest = (runner: Runner) => runner.startsWith('jest');

/**
 * Gives Jest 30 its default transform, which the older versions always have. Loading Babel is a third
 * of a short run, so ask for it only to check source positions, rewritten files or hoisted mocks.
 */
export const WITH_BABEL = { transform: undefined };

export interface Run {
  status: number | null;
  stdout: string;
  /** Both streams, without colours. */
  output: string;
}

/** Reads the programs in `fixtures/` beside a test file: `fixturesIn(__dirname)('a.test.js')`. */
export const fixturesIn = (folder: string) => (name: string) =>
  fs.readFileSync(join(folder, 'fixtures', name), 'utf8');

const folders: string[] = [];
afterAll(() => folders.splice(0).forEach((folder) => fs.rmSync(folder, { recursive: true })));

/** A folder that is removed when the test file ends. */
export function temporaryFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'snapsmith-')));
  folders.push(folder);
  return folder;
}

/** The environment of a developer's terminal: no CI, no colours, no trace of the outer Jest. */
export function cleanEnvironment(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const { PATH, HOME, TMPDIR, SystemRoot } = process.env;
  return { PATH, HOME, TMPDIR, SystemRoot, NO_COLOR: '1', ...extra };
}

/** Hard links, since copying and deleting the build takes as long as a short run. */
function mirror(from: string, to: string): void {
  if (fs.statSync(from).isDirectory()) {
    fs.mkdirSync(to, { recursive: true });
    for (const name of fs.readdirSync(from)) mirror(join(from, name), join(to, name));
    return;
  }
  try {
    fs.linkSync(from, to);
  } catch {
    // The temporary folder is on another disk.
    fs.copyFileSync(from, to);
  }
}

/** A user's project in a temporary folder, with one real runner and the built package. */
export class Project {
  readonly root = temporaryFolder();
  readonly node: string;

  /**
   * `config` is Jest's config, or the `test` section of Vitest's. Test files get the globals in
   * both. `packages` are linked from the runner's own install, or else from the main one. One
   * written as `components:vue` comes from that folder of `__tests__/packages`.
   */
  constructor(
    readonly runner: Runner,
    files: Record<string, string | Uint8Array> = {},
    { config = {}, packages = [] as string[] } = {},
  ) {
    this.node = RUNNERS[runner].node;
    const own = isJest(runner)
      ? ['jest', 'jest-environment-jsdom', '@jest/globals']
      : ['vitest', 'jsdom'];
    for (const name of new Set([...own, ...packages])) this.link(name);
    for (const name of ['dist', 'package.json']) {
      mirror(join(REPOSITORY, name), this.path(`node_modules/snapsmith/${name}`));
    }
    this.write('package.json', '{ "name": "user-project", "private": true }');
    this.configure(config);
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  configure(config: object): void {
    if (isJest(this.runner)) {
      const transform = isMain(this.runner) ? {} : undefined;
      const whole = { cacheDirectory: this.path('node_modules/.cache'), transform, ...config };
      this.write('jest.config.json', JSON.stringify(whole));
    } else {
      const whole = { test: { globals: true, ...config } };
      this.write('vitest.config.mjs', `export default ${JSON.stringify(whole)};`);
    }
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(name: string, content: string | Uint8Array): void {
    fs.mkdirSync(dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content);
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  exists(name: string): boolean {
    return fs.existsSync(this.path(name));
  }

  /** Runs the tests. `ci` is Jest's `--ci` and Vitest's `CI=true`; `update` is `-u`. */
  test({ update = false, ci = false, args = [] as string[], env = {} } = {}): Run {
    const command = isJest(this.runner)
      ? ['node_modules/jest/bin/jest.js', `--ci=${ci}`, '--watchman=false']
      : ['node_modules/vitest/vitest.mjs', 'run'];
    return this.exec([...command, ...args, ...(update ? ['-u'] : [])], {
      ...(ci && { CI: 'true' }),
      ...env,
    });
  }

  /** Runs Node in the project. */
  exec(args: string[], env: NodeJS.ProcessEnv = {}): Run {
    if (process.env.TEST_PART === 'main' && !isMain(this.runner)) {
      throw new Error(
        `npm test doesn't install ${this.runner}. Put "${this.runner}" in the test's name, and npm run test:versions runs it.`,
      );
    }
    const { status, stdout, stderr } = spawnSync(this.node, args, {
      cwd: this.root,
      env: cleanEnvironment(env),
      encoding: 'utf8',
      maxBuffer: Infinity,
      timeout: 170_000,
    });
    return { status, stdout, output: stripVTControlCharacters(stdout + stderr) };
  }

  private link(specifier: string): void {
    const [name, folder] = specifier.split(':').reverse() as [string, string?];
    const own = join(folder ? modulesOf(folder) : RUNNERS[this.runner].modules, name);
    const target = this.path(`node_modules/${name}`);
    fs.mkdirSync(dirname(target), { recursive: true });
    fs.symlinkSync(fs.existsSync(own) ? own : join(MAIN_MODULES, name), target, 'junction');
  }
}

/** Asserts the exit code, and shows the run's output where it is another. */
export function expectStatus(run: Run, status: number): void {
  if (run.status !== status) {
    throw new Error(`Expected exit code ${status}, got ${run.status}:\n${run.output}`);
  }
}
