import { spawnSync } from 'node:child_process';
import { cleanEnvironment, expectStatus, type Project, type Run } from '../../support/project';
import { expectEsModulesToLoad, installed, link, projectWithoutRunner } from './support';

const ORDER = `({ id: crypto.randomUUID(), at: new Date(), total: Number(process.env.TOTAL) })`;
const STORED = '{\n  "at": "[Date]",\n  "id": "[UUID_1]",\n  "total": 5,\n}';
const PRINT = `
  import { stable } from 'snapsmith';
  import { printer } from 'snapsmith/print';
  const print = printer(stable({ edition: 2 }));`;

const ELSEWHERE = /works only in (Jest|Vitest)'s tests\. In another runner, give the serializers/;

/** Inside a test of any runner: both setup entries must refuse, and say what to use. */
const REFUSALS = `async () => {
  for (const load of [() => import('snapsmith/jest'), () => import('snapsmith/vitest')]) {
    const outcome = await load().then(() => 'loaded', (error) => error.message);
    if (!${ELSEWHERE}.test(outcome)) throw new Error(outcome);
  }
}`;

function expectSteadyAndCaught(
  project: Project,
  file: string,
  run: (update: boolean, env: Record<string, string>) => Run,
) {
  expectStatus(run(true, { TOTAL: '5' }), 0);
  expect(project.read(file)).toContain(STORED);
  expectStatus(run(false, { TOTAL: '5' }), 0);
  const changed = run(false, { TOTAL: '6' });
  expectStatus(changed, 1);
  expect(changed.output).toContain('"total": 6');
}

test('node:test on Node 22', () => {
  const project = projectWithoutRunner({
    'a.test.mjs': `${PRINT}
      import { snapshot, test } from 'node:test';
      snapshot.setDefaultSnapshotSerializers([print]);
      test('order', (t) => t.assert.snapshot(${ORDER}));
      test('setup entries', ${REFUSALS});`,
  });
  expectSteadyAndCaught(project, 'a.test.mjs.snapshot', (update, env) =>
    project.exec(['--test', ...(update ? ['--test-update-snapshots'] : [])], env),
  );
});

test('Playwright Test', () => {
  const project = projectWithoutRunner({
    'playwright.config.mjs': `export default { snapshotPathTemplate: 'stored/{arg}{ext}' };`,
    'a.test.mjs': `${PRINT}
      import { expect, test } from '@playwright/test';
      test('order', () => expect(print(${ORDER})).toMatchSnapshot('order.txt'));
      test('setup entries', ${REFUSALS});`,
  });
  link(project, 'other-runners', '@playwright/test');
  expectSteadyAndCaught(project, 'stored/order.txt', (update, env) =>
    project.exec(['node_modules/@playwright/test/cli.js', 'test', ...(update ? ['-u'] : [])], env),
  );
});

test('Rstest', () => {
  const project = projectWithoutRunner({
    'rstest.config.mjs': `export default { setupFiles: ['./setup.mjs'] };`,
    'setup.mjs': `
      import { expect } from '@rstest/core';
      import { stable } from 'snapsmith';
      expect.addSnapshotSerializer(stable({ edition: 2 }));`,
    'a.test.mjs': `
      import { expect, test } from '@rstest/core';
      test('order', () => expect(${ORDER}).toMatchSnapshot());
      test('setup entries', ${REFUSALS});`,
  });
  link(project, 'other-runners', '@rstest/core');
  expectSteadyAndCaught(project, '__snapshots__/a.test.mjs.snap', (update, env) =>
    project.exec(
      ['node_modules/@rstest/core/bin/rstest.js', 'run', ...(update ? ['-u'] : [])],
      env,
    ),
  );
});

test('Deno', () => {
  // Deno's assertSnapshot isn't on npm, so the text is compared here.
  const project = projectWithoutRunner({
    'package.json': '{ "dependencies": { "snapsmith": "*" } }',
    'a.test.mjs': `${PRINT}
      import assert from 'node:assert';
      Deno.test('order', () => assert.equal(print(${ORDER}), ${JSON.stringify(STORED)}));
      Deno.test('setup entries', ${REFUSALS});`,
  });
  const deno = (TOTAL: string) =>
    spawnSync(
      process.execPath,
      [installed('other-runners', 'deno/bin.cjs'), 'test', '-RES', '--no-check', '--cached-only'],
      {
        cwd: project.root,
        env: cleanEnvironment({
          TOTAL,
          DENO_DIR: project.path('.deno'),
          DENO_NO_UPDATE_CHECK: '1',
        }),
        encoding: 'utf8',
      },
    );
  expect(deno('5')).toMatchObject({ status: 0, stdout: expect.stringContaining('2 passed') });
  expect(deno('6')).toMatchObject({ status: 1, stdout: expect.stringContaining('"total": 6') });
});

test('Jest automocks ES modules, which it can from Node 24.9', () => {
  expectEsModulesToLoad('jest30', { automock: true }, installed('other-runners', 'node/bin/node'));
});
