// Installs what is missing. Each argument is a folder with a lockfile, such as `.`, or stands for
// several, as `bench/peers/*` does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = join(import.meta.dirname, '..');

function lockedPackages(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

const lockedIn = (folder) => lockedPackages(join(folder, 'package-lock.json'));

function isInstalled(folder) {
  const installed = lockedPackages(join(folder, 'node_modules', '.package-lock.json'));
  return Object.entries(lockedIn(folder)).every(
    // npm may leave out what is optional, and with --legacy-peer-deps what is only a peer.
    ([path, { version, optional, devOptional, peer }]) =>
      path === '' || optional || devOptional || peer || installed[path]?.version === version,
  );
}

async function install(folder) {
  if (isInstalled(folder)) return;
  const flag = folder === root ? '--ignore-scripts' : '--legacy-peer-deps';
  const command = `npm ci --include=dev --no-audit --no-fund ${flag}`;
  const [status] = await once(
    spawn(command, { cwd: folder, shell: true, stdio: 'inherit' }),
    'exit',
  );
  if (status === 0) return;
  console.error(`"${command}" failed in ${folder}.`);
  process.exitCode = 1;
}

const sizeOf = (folder) => Object.keys(lockedIn(folder)).length;

function foldersOf(argument) {
  const path = join(root, argument);
  if (!argument.endsWith('*')) return [path];
  return readdirSync(dirname(path)).map((name) => join(dirname(path), name));
}

// Two at a time and the largest first, since it takes as long as all the others together.
const waiting = process.argv
  .slice(2)
  .flatMap(foldersOf)
  .sort((a, b) => sizeOf(b) - sizeOf(a));
async function installWaiting() {
  while (waiting.length > 0) await install(waiting.shift());
}
await Promise.all([installWaiting(), installWaiting()]);
