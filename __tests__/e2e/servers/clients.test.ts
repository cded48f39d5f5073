import fs from 'node:fs';
import { join } from 'node:path';
import { filesIn, setupConfig } from '../../support/file-project';
import { expectStatus, REPOSITORY, type Runner } from '../../support/project';
import { serverFixture, serverProject } from './stacks';

test('other clients are steady, caught and keep their secrets', () => {
  const tests = serverFixture('clients.test.js');
  const project = serverProject('vitest4', { 'clients.test.js': tests });
  const printer = join(REPOSITORY, 'node_modules/pretty-format');
  fs.symlinkSync(printer, project.path('node_modules/pretty-format'), 'junction');
  expectStatus(project.test(), 0);
});

test.each<Runner>(['jest30', 'vitest4'])(
  'under %s, files, property matchers and printErrors() are steady and hold no secret',
  (runner) => {
    const project = serverProject(
      runner,
      { 'api.test.js': serverFixture('matchers.test.js') },
      setupConfig(runner),
    );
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
