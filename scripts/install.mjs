// Installs what is missing. Arguments are folders whose subfolders are packages with lockfiles of
// their own, and `.` for this package.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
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

async function install(folder, flag) {
  if (isInstalled(folder)) return;
  const command = `npm ci --include=dev --no-audit --no-fund ${flag}`;
  const [status] = await once(
    spawn(command, { cwd: folder, shell: true, stdio: 'inherit' }),
    'exit',
  );
  if (status === 0) return;
  console.error(`"${command}" failed in ${folder}.`);
  process.exitCode = 1;
}

// Side by side, since each spends much of its time waiting for the registry.
await Promise.all(
  process.argv
    .slice(2)
    .flatMap((parent) =>
      parent === '.'
        ? install(root, '--ignore-scripts')
        : readdirSync(join(root, parent)).map((name) =>
            install(join(root, parent, name), '--legacy-peer-deps'),
          ),
    ),
);
