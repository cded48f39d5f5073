// Installs what one part of the tests needs, builds, and runs that part. Further arguments go to Jest.
// The three parts hold every test once: `libraries` is a project of jest.config.ts, and the two
// others split all other projects by whether a test's name has another version of a runner in it.
import { spawnSync } from 'node:child_process';

const OTHER_VERSION = String.raw`jest29|jest30\.0|vitest3|vitest5`;

const PARTS = {
  main: {
    install: [],
    projects: '--ignoreProjects=libraries',
    names: `^(?![^]*(?:${OTHER_VERSION}))`,
  },
  versions: {
    install: ['jest29', 'jest30.0', 'prettier2', 'vitest3', 'vitest5'].map(
      (name) => `__tests__/packages/${name}`,
    ),
    projects: '--ignoreProjects=libraries',
    names: OTHER_VERSION,
  },
  libraries: { install: ['__tests__/packages/*'], projects: '--selectProjects=libraries' },
};

function node(args, env = {}) {
  const options = { stdio: 'inherit', env: { ...process.env, ...env } };
  const { status } = spawnSync(process.execPath, args, options);
  if (status !== 0) process.exit(status ?? 1);
}

const [part, ...args] = process.argv.slice(2);
const { install, projects, names } = PARTS[part];
const choosesNames = args.some((arg) => /^(-t|--testNamePattern)/.test(arg));

node(['scripts/install.mjs', '.', ...install]);
node(['node_modules/tsdown/dist/run.mjs', '--log-level', 'error']);
node(
  [
    'node_modules/jest/bin/jest.js',
    // First, or Jest would take a file's name for one more project.
    ...args,
    projects,
    ...(names && !choosesNames ? [`--testNamePattern=${names}`] : []),
  ],
  { TEST_PART: part },
);
