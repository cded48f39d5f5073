import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { REPOSITORY, temporaryFolder } from '../support/project';

const environment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(GIT_|NODE_ENV$)/.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env: environment, encoding: 'utf8', stdio: 'pipe' });

/** The package's sources alone, so that nothing built or installed here can help. */
function copySources() {
  const folder = temporaryFolder();
  const needed = [
    'src',
    'scripts',
    'docs',
    'README.md',
    'LICENSE',
    '.gitignore',
    '.npmrc',
    'tsconfig.json',
    'tsdown.config.mjs',
    'package.json',
    'package-lock.json',
  ];
  for (const name of needed)
    fs.cpSync(join(REPOSITORY, name), join(folder, name), { recursive: true });
  return folder;
}

function gitUrl() {
  const folder = copySources();
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Sources',
  );
  return `git+${pathToFileURL(folder).href}`;
}

function tarball() {
  const folder = copySources();
  fs.symlinkSync(join(REPOSITORY, 'node_modules'), join(folder, 'node_modules'), 'junction');
  run(folder, 'npm', 'pack');
  return join(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
  );
}

test.each([
  ['the tarball', tarball],
  ['a git URL', gitUrl],
])(
  'installs from %s and runs with no other package',
  (_, source) => {
    const project = temporaryFolder();
    fs.writeFileSync(join(project, 'package.json'), '{}');
    const install = spawnSync('npm', ['install', '--prefer-offline', '--no-audit', source()], {
      cwd: project,
      env: environment,
      encoding: 'utf8',
    });
    expect(install).toMatchObject({ status: 0, stderr: expect.not.stringContaining('scripts') });
    expect(fs.readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(
      ['snapsmith'],
    );

    const use = `console.log(replaceProperty('id', '[ID]').apply({ id: 1 }).id)`;
    expect(
      run(project, 'node', '-e', `const { replaceProperty } = require('snapsmith'); ${use}`),
    ).toBe('[ID]\n');
    expect(
      run(
        project,
        'node',
        '--input-type=module',
        '-e',
        `import { replaceProperty } from 'snapsmith'; ${use}`,
      ),
    ).toBe('[ID]\n');
    const { version } = JSON.parse(fs.readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
    expect(run(project, 'npx', '--no', '--', 'snapsmith', '--version')).toContain(version);
  },
  600_000,
);
