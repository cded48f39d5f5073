// Installs what is missing and builds, so that each npm script works on a fresh clone.
// Arguments are folders whose subfolders are packages with lockfiles of their own.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

function lockedPackages(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

function isInstalled(folder) {
  const installed = lockedPackages(join(folder, 'node_modules', '.package-lock.json'));
  return Object.entries(lockedPackages(join(folder, 'package-lock.json'))).every(
    ([path, { version, optional, devOptional }]) =>
      path === '' || optional || devOptional || installed[path]?.version === version,
  );
}

function run(command, cwd) {
  execSync(command, { cwd, stdio: 'inherit' });
}

if (!isInstalled(root)) run('npm ci --include=dev --ignore-scripts', root);
for (const parent of process.argv.slice(2)) {
  for (const name of readdirSync(join(root, parent))) {
    const folder = join(root, parent, name);
    if (!isInstalled(folder)) run('npm ci --include=dev --legacy-peer-deps', folder);
  }
}
run('npm run --silent build', root);
