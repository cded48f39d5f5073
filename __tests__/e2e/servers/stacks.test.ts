import { failuresOf } from '../../support/file-project';
import { expectStatus, MAIN_RUNNERS, type Runner } from '../../support/project';
import { SERVER_CASES, serverProject, serverTests, titlesOf } from './stacks';

const SNAPSHOT = '__snapshots__/api.test.js.snap';
const titles = SERVER_CASES.flatMap(titlesOf);

const create = (runner: Runner) =>
  serverProject(
    runner,
    { 'api.test.js': serverTests() },
    { snapshotSerializers: ['snapsmith/serializers/stable-2'] },
  );

describe.each(MAIN_RUNNERS)('under %s', (runner) => {
  let project;
  beforeAll(() => {
    project = create(runner);
    expectStatus(project.test(), 0);
  });

  test('each snapshot is short and holds no secret', () => {
    const snapshots = project.read(SNAPSHOT).split('\nexports[').slice(1);
    expect(snapshots).toHaveLength(titles.length);
    expect(snapshots.filter((text) => text.split('\n').length > 50)).toEqual([]);
    expect(snapshots.filter((text) => text.includes('s3cr3t'))).toEqual([]);
  });

  test('each is steady in another process', () => {
    expectStatus(project.test({ ci: true }), 0);
  });

  test('each fails for a changed status, value or message', () => {
    const { failures } = failuresOf(project, { ci: true, env: { CHANGED: '1' } });
    const caught = Object.keys(failures).filter((title) => /Snapshot/.test(failures[title]![0]!));
    expect(caught).toEqual(titles);
  });
});

test('vitest5, on Node 22, matches what was stored on Node 20', () => {
  const [stored, checked] = [create('vitest3'), create('vitest5')];
  expectStatus(stored.test(), 0);
  checked.write(SNAPSHOT, stored.read(SNAPSHOT));
  expectStatus(checked.test({ ci: true }), 0);
});
