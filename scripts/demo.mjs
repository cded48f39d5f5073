// Runs the examples in Jest, then shows two of the snapshots that it has just checked.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const jest = [
  'node_modules/jest/bin/jest.js',
  '--ci',
  '--selectProjects',
  'examples',
  'config example',
];
const { status } = spawnSync(process.execPath, jest, { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

const stored = readFileSync('examples/__snapshots__/before-and-after.test.ts.snap', 'utf8');
const snapshot = (name) => new RegExp(`${name} 1\`\\] = \`([^\`]*)`).exec(stored)[1];

console.log(`\nBefore, with Jest alone:\n${snapshot('before')}`);
console.log(`After, with stable() and removeProperty('password'):\n${snapshot('after')}`);
