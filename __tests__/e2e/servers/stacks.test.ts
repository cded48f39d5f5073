import { failuresOf } from '../../support/file-project';
import { expectStatus, type Runner } from '../../support/project';
import { SERVER_CASES, serverProject, serverTests, titlesOf } from './stacks';

const SNAPSHOT = '__snapshots__/api.test.js.snap';
const titles = SERVER_CASES.flatMap(titlesOf);

// The last runs on Node 22, and is held to what Node 20 stored.
describe.each<Runner[]>([['jest30'], ['vitest4', 'vitest5']])('under %s', (first, ...others) => {
  const create = (runner: Runner) =>
    serverProject(
      runner,
      { 'api.test.js': serverTests() },
      { snapshotSerializers: ['snapsmith/serializers/stable-2'] },
    );
  let project;
  beforeAll(() => {
    project = create(first);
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
    for (const other of others.map(create)) {
      other.write(SNAPSHOT, project.read(SNAPSHOT));
      expectStatus(other.test({ ci: true }), 0);
    }
  });

  test('each fails for a changed status, value or message', () => {
    const { failures } = failuresOf(project, { ci: true, env: { CHANGED: '1' } });
    const caught = Object.keys(failures).filter((title) => /Snapshot/.test(failures[title]![0]!));
    expect(caught).toEqual(titles);
  });
});
