// Shows a value before and after the preset, then `snapsmith diff` on a change to a small project.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { removeProperty, stable } from 'snapsmith';
import { printer } from 'snapsmith/print';

const root = join(import.meta.dirname, '..');

function showPreset() {
  const id = crypto.randomUUID();
  const user = {
    id,
    bornAt: new Date('1815-12-10'),
    createdAt: new Date(),
    password: 'secret',
    self: `/users/${id}`,
  };
  const masked = printer(stable({ edition: 3 }), removeProperty('password'));
  console.log(`A snapshot with Jest alone:\n\n${printer()(user)}\n`);
  console.log(`With stable({ edition: 3 }) and removeProperty('password'):\n\n${masked(user)}\n`);
}

function showDiff(shop) {
  // In a git hook, GIT_DIR and the like would point git at this repository.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')),
  );
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: shop, env, encoding: 'utf8', stdio: 'pipe' });
  const jest = join(root, 'node_modules/jest/bin/jest.js');
  const updateSnapshots = () => run(process.execPath, jest, '-u', '--config={"transform":{}}');

  fs.cpSync(join(root, 'examples/demo'), shop, { recursive: true });
  fs.mkdirSync(join(shop, 'node_modules'));
  fs.symlinkSync(root, join(shop, 'node_modules/snapsmith'), 'junction');
  updateSnapshots();
  run('git', 'init');
  run('git', 'add', '__snapshots__');
  const settings = ['user.name=demo', 'user.email=demo@example.com', 'commit.gpgsign=false'];
  run('git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Snapshots');

  const source = fs.readFileSync(join(shop, 'shop.js'), 'utf8');
  const changed = source
    .replace('btn-primary', 'btn-brand')
    .replace('SHIPPING = 0', 'SHIPPING = 5');
  fs.writeFileSync(join(shop, 'shop.js'), changed);
  updateSnapshots();

  const lines = run('git', 'diff').trimEnd().split('\n').length;
  console.log('In examples/demo, a commit renames a class, and by mistake changes a price.');
  console.log(`After jest -u, git diff has ${lines} lines of snapshots.\n\n$ npx snapsmith diff`);
  console.log(run(process.execPath, join(root, 'dist/cli.cjs'), 'diff'));
}

showPreset();
const shop = fs.mkdtempSync(join(tmpdir(), 'snapsmith-demo-'));
try {
  showDiff(shop);
} finally {
  fs.rmSync(shop, { recursive: true });
}
