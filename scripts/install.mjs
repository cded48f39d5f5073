// Installs what is missing. Arguments are folders whose subfolders are packages with lockfiles of
// their own, and `.` for this package.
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
    // npm may leave out what is optional, and with --legacy-peer-deps what is only a peer.
    ([path, { version, optional, devOptional, peer }]) =>
      path === '' || optional || devOptional || peer || installed[path]?.version === version,
  );
}

function install(folder, flag) {
  if (isInstalled(folder)) return;
  execSync(`npm ci --include=dev --no-audit --no-fund ${flag}`, { cwd: folder, stdio: 'inherit' });
}

for (const parent of process.argv.slice(2)) {
  if (parent === '.') install(root, '--ignore-scripts');
  else {
    for (const name of readdirSync(join(root, parent)))
      install(join(root, parent, name), '--legacy-peer-deps');
  }
}
