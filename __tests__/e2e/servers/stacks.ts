// Real server libraries, as tests that a user would write. The app is fixtures/servers/shop.cjs.
import fs from 'node:fs';
import { join } from 'node:path';
import { Project, REPOSITORY, type Runner } from '../../support/project';

export type ServerChange = 'status' | 'value' | 'message';

export interface ServerCase {
  name: string;
  /** An expression for the value to snapshot, or for a promise of it. */
  value: string;
  /** The real changes that must fail the snapshot. */
  changes: ServerChange[];
}

const ALL: ServerChange[] = ['status', 'value', 'message'];
const post = `fetch(url + '/orders', { method: 'POST', headers })`;

export const SERVER_CASES: ServerCase[] = [
  { name: 'supertest', value: `supertest(app).post('/orders').set(headers)`, changes: ALL },
  { name: 'supertest 404', value: `supertest(app).get(missing)`, changes: ALL },
  {
    name: 'supertest parts',
    value: `supertest(app).post('/orders').then(({ status, headers, body }) => ({ status, headers, body }))`,
    changes: ALL,
  },
  { name: 'fetch unread', value: `serve((url) => ${post})`, changes: ['status'] },
  { name: 'fetch read', value: `serve((url) => ${post}.then(readResponse))`, changes: ALL },
  {
    name: 'fetch 404',
    value: `serve((url) => fetch(url + missing).then(readResponse))`,
    changes: ALL,
  },
  {
    name: 'axios',
    value: `serve((baseURL) => axios.post('/orders', {}, { baseURL, headers }))`,
    changes: ALL,
  },
  {
    name: 'axios error',
    value: `serve((url) => axios.get(url + missing, { headers }).catch((error) => error))`,
    changes: ALL,
  },
  { name: 'mongoose document', value: `order({ device: crypto.randomUUID() })`, changes: ALL },
  {
    name: 'mongoose object',
    value: `order({ device: crypto.randomUUID() }).toObject({ virtuals: true })`,
    changes: ALL,
  },
];

export const titlesOf = ({ name, changes }: ServerCase) =>
  changes.map((change) => `${name}, ${change}`);

export const SERVER_IMPORTS = `
const axios = require('axios');
const supertest = require('supertest');
const { readResponse } = require('snapsmith');
const { shop } = require('./shop.cjs');
`;

/** One test for each case and change. With `CHANGED=1` in the environment, each makes its change. */
export function serverTests(cases = SERVER_CASES): string {
  const tests = cases.flatMap(({ name, value, changes }) =>
    changes.map(
      (change) => `
test('${name}, ${change}', async () => {
  const { app, serve, order, headers, missing } = shop(process.env.CHANGED && '${change}');
  expect(await ${value}).toMatchSnapshot();
});`,
    ),
  );
  return SERVER_IMPORTS + tests.join('\n');
}

export const serverFixture = (name: string) =>
  fs.readFileSync(join(__dirname, '../fixtures/servers', name), 'utf8');

/** A project with the app and its libraries. */
export function serverProject(runner: Runner, files: Record<string, string>, config = {}): Project {
  const app = serverFixture('shop.cjs');
  const project = new Project(runner, { 'shop.cjs': app, ...files }, { config });
  const libraries = join(REPOSITORY, '__tests__', 'packages', 'servers');
  const { devDependencies } = JSON.parse(fs.readFileSync(join(libraries, 'package.json'), 'utf8'));
  for (const name of Object.keys(devDependencies)) {
    const installed = join(libraries, 'node_modules', name);
    fs.symlinkSync(installed, project.path(`node_modules/${name}`), 'junction');
  }
  return project;
}
