import fs from 'node:fs';
import {
  ALL_RUNNERS,
  expectStatus,
  fixturesIn,
  MAIN_RUNNERS,
  Project,
} from '../../support/project';
import type { Runner } from '../../support/project';
import { CHANGED, idOf, listing, namesOf, review, setupOf } from './support';

const SNAP = '__snapshots__/a.test.js.snap';

function stored(runner: Runner, fixture: string) {
  const files = { 'a.test.js': fixturesIn(__dirname)(fixture) };
  const project = new Project(runner, files, { config: setupOf(runner) });
  expectStatus(project.test(), 0);
  return project;
}

describe.each(ALL_RUNNERS)('%s', (runner) => {
  test('what only our rules change is one last change, and a masked real one is not in it', () => {
    const project = stored(runner, 'adopted.test.js');
    const { changes } = listing(project);
    expect(changes.map(({ snapshots }) => namesOf(snapshots))).toEqual([
      ['another id 1'],
      ['inline 1', 'order 1', 'order.txt'],
    ]);
    expect(changes[0]).not.toHaveProperty('onlyRules');
    expect(changes[1]).toMatchObject({
      onlyRules: true,
      rules: [
        { name: 'maskUuids', values: 4 },
        { name: 'maskDates', values: 1 },
      ],
    });
    const { id } = changes[1]!;
    expect(review(project).stdout).toContain(
      `${id}  3 snapshots change only through snapsmith's rules\n    maskUuids  4 values\n`,
    );
    expect(listing(project, ['--accept', id]).written).toHaveLength(3);
  });

  test('a rename shows its edit and removes the old entry, and an assertion put first is one new snapshot', () => {
    const project = stored(runner, 'renamed.test.js');
    const before = project.read(SNAP);
    const found = listing(project);
    expect(found).toMatchObject({
      changes: [
        { from: expect.stringContaining('guest'), snapshots: [{ name: 'shows a user 1' }] },
      ],
      renamed: [{ name: 'lists all colours 1', was: { name: 'lists colours 1' } }],
      new: [{ name: 'steps 1', text: '"start"' }, { name: expect.stringContaining('the sheep') }],
    });

    listing(project, ['--accept', idOf(found, 'admin')]);
    expect(project.read(SNAP)).toBe(
      before.replace('shows user', 'shows a user').replace('guest', 'admin'),
    );

    listing(project, ['--accept', 'all'], 0);
    const reviewed = project.read(SNAP);
    expect(reviewed).toContain('exports[`counts sheep');
    project.write('a.test.js', project.read('a.test.js').replace('test.skip', 'test'));
    project.write(SNAP, before);
    expectStatus(project.test({ update: true, env: CHANGED }), 0);
    expect(reviewed).toBe(project.read(SNAP));
  });

  test('a carriage return in a title is written so that the runner finds it', () => {
    const source =
      "test.each(['a\\rb', 'a\\nb'])('%s', (text) => expect(text.charCodeAt(1)).toMatchSnapshot());";
    const project = new Project(runner, { 'a.test.js': source });
    expect(listing(project, ['--accept', 'all'], 0).written).toHaveLength(2);
    expectStatus(project.test({ ci: true }), 0);
  });
});

describe.each(MAIN_RUNNERS)('%s', (runner) => {
  test('warnings come first and can hold a snapshot back, and a binary file is written as it is', () => {
    const project = stored(runner, 'warned.test.js');
    const { stdout } = review(project);
    expect(stdout).toMatch(/^Warnings\n +NaN/);
    expect(stdout).toMatch(/logo\.png\n.*2.* → 3.*0718e7848bf3/s);
    expect(stdout).not.toContain('ghp_');

    const found = listing(project, ['--accept', 'all', '--fail-on-warning']);
    expect(JSON.stringify(found)).not.toContain('ghp_');
    expect(found).toMatchObject({
      warnings: [
        { kind: 'nan', name: 'price 1' },
        { kind: 'credential', name: 'request 1' },
      ],
      skipped: Array(2).fill({ reason: expect.stringContaining('has a warning') }),
    });
    expect(namesOf(found.written)).toEqual(['kind 1', 'logo.png']);
    expect([...fs.readFileSync(project.path('logo.png'))]).toEqual([0, 254, 128]);

    listing(project, ['--accept', 'all'], 0);
    expectStatus(project.test({ ci: true, env: CHANGED }), 0);
  });
});
