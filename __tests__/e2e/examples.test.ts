import fs from 'node:fs';
import { join } from 'node:path';
import { expectStatus, Project, REPOSITORY } from '../support/project';

test('the example for Vitest passes', () => {
  const project = new Project('vitest4');
  fs.cpSync(join(REPOSITORY, 'examples/vitest'), project.root, { recursive: true });
  const run = project.test({ ci: true });
  expectStatus(run, 0);
  expect(run.output).toMatch(/Tests +2 passed/);
});

test('the demo shows a mask, and the odd change before the common one', () => {
  const run = new Project('jest30').exec([join(REPOSITORY, 'scripts/demo.mjs')]);
  expectStatus(run, 0);
  expect(run.stdout).toMatch(/"createdAt": \d{4}-[^]*"createdAt": "\[Date\]"/);
  expect(run.stdout).toMatch(/"total": 40 → 45[^]*12 snapshots[^]*btn-primary → btn-brand/);
});
