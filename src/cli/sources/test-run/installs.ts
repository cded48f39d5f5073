// Finds a package in `node_modules`, or through Yarn's Plug'n'Play.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { foldersFrom, manifestIn, type Manifest } from './manifest';

export interface Install {
  folder: string;
  manifest: Manifest;
  /** What Node needs to load it. */
  env?: NodeJS.ProcessEnv;
}

const PNP_OPTION =
  /(?:^|\s)(?:--require|--experimental-loader) ("[^"]*\.pnp\.[^"]*"|\S*\.pnp\.\S*)/g;

// Packages lie in zip archives, which only a Node that has loaded Yarn's hooks can read.
const LOOK_UP = `
  const file = require.resolve(process.argv[1] + '/package.json');
  JSON.stringify({ folder: require('node:path').dirname(file), manifest: require(file) })`;

export function findInstall(name: string, cwd: string): Install | undefined {
  for (const parent of foldersFrom(cwd)) {
    const folder = join(parent, 'node_modules', name);
    const manifest = manifestIn(folder);
    if (manifest) return { folder: realpathSync(folder), manifest };
    const hooks = ['.pnp.cjs', '.pnp.js'].map((file) => join(parent, file)).find(existsSync);
    if (hooks) return throughPnp(name, hooks, [cwd, parent]);
  }
  return undefined;
}

function throughPnp(name: string, hooks: string, dependents: string[]): Install | undefined {
  const loader = join(hooks, '..', '.pnp.loader.mjs');
  const options = [
    `--require ${JSON.stringify(hooks)}`,
    existsSync(loader) ? `--experimental-loader ${pathToFileURL(loader)}` : '',
    // Under `yarn dlx` these are the hooks of another project.
    process.env.NODE_OPTIONS?.replace(PNP_OPTION, ''),
  ];
  const env = { NODE_OPTIONS: options.filter(Boolean).join(' ') };
  for (const cwd of new Set(dependents)) {
    const { status, stdout } = spawnSync(process.execPath, ['-r', hooks, '-p', LOOK_UP, name], {
      cwd,
      env: { ...process.env, NODE_OPTIONS: '' },
      encoding: 'utf8',
    });
    if (status === 0) return { ...(JSON.parse(stdout) as Install), env };
  }
  return undefined;
}
