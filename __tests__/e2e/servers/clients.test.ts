import fs from 'node:fs';
import { join } from 'node:path';
import { filesIn, setupConfig } from '../../support/file-project';
import { expectStatus, REPOSITORY, type Runner } from '../../support/project';
import { SERVER_IMPORTS, serverProject } from './stacks';

test('other clients are steady, caught and keep their secrets', () => {
  const tests = fs.readFileSync(join(__dirname, '../fixtures/servers/clients.test.js'), 'utf8');
  const project = serverProject('vitest4', { 'clients.test.js': tests });
  const printer = join(REPOSITORY, 'node_modules/pretty-format');
  fs.symlinkSync(printer, project.path('node_modules/pretty-format'), 'junction');
  expectStatus(project.test(), 0);
});

const WAYS = `${SERVER_IMPORTS}
const { printErrors, stable } = require('snapsmith');
expect.addSnapshotSerializer(stable({ edition: 2 }));
expect.addSnapshotSerializer(printErrors());
const { app, serve, headers, missing } = shop();
const redactions = [stable({ edition: 2 })];
const post = (url) => fetch(url + '/orders', { method: 'POST', headers });
const fail = () => serve((url) => axios.get(url + missing, { headers }));
const values = {
  supertest: () => supertest(app).post('/orders').set(headers),
  axios: () => serve((url) => axios.post(url + '/orders', {}, { headers })),
  error: () => fail().catch((error) => error),
  fetch: () => serve(post),
  read: () => serve((url) => post(url).then(readResponse)),
};

test.each(Object.keys(values))('%s', async (name) => {
  const value = await values[name]();
  expect(value).toJsonSnapshot({ redactions });
  expect({ value }).toYamlSnapshot({ redactions, name: name + ' in yaml' });
  if (name !== 'fetch') expect(value).toMatchSnapshot({ status: expect.any(Number) });
});
test('property matchers in a body', async () => {
  expect(await values.supertest()).toMatchSnapshot({ body: { state: expect.any(String) } });
  expect(await values.axios()).toMatchSnapshot({ data: { state: expect.any(String) } });
});
test('rejects', () => expect(fail()).rejects.toMatchSnapshot());`;

test.each<Runner>(['jest30', 'vitest4'])(
  'under %s, files, property matchers and printErrors() are steady and hold no secret',
  (runner) => {
    const project = serverProject(runner, { 'api.test.js': WAYS }, setupConfig(runner));
    expectStatus(project.test(), 0);
    const files = filesIn(project, 'snapshots');
    const snapshots = project.read('__snapshots__/api.test.js.snap');
    expect(Object.keys(files)).toHaveLength(10);
    for (const text of Object.values(files)) expect(text).toMatch(/session=\[SECRET]/);
    expect(Object.values(files).join() + snapshots).not.toContain('s3cr3t');
    expect(snapshots.match(/"state": Any<String>/g)).toHaveLength(2);
    expectStatus(project.test({ ci: true }), 0);
  },
);
