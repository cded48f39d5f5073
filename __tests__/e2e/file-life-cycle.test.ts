import { failuresOf, fileProject, filesIn } from '../support/file-project';
import { ALL_RUNNERS, expectStatus, type Project, fixturesIn } from '../support/project';

const SOURCE = fixturesIn(__dirname)('files/life-cycle.js');

const beside = (name) => ({
  'user-object': `{\n  "id": 1,\n  "name": "${name}",\n  "createdAt": "[Date_1]"\n}\n`,
  'as-yaml.yaml': `id: 1\nname: ${name}\ncreatedAt: "[Date_1]"\n`,
  'as-table.md': `| id  | name  | createdAt |\n| --- | ----- | --------- |\n| 1   | ${name} | [Date_1]  |\n`,
  'raw.txt': `"${name}" \\`,
  'printed.txt': `{\n  "id": one,\n  "name": "${name}",\n}`,
});
const central = (name) => ({
  'src/user/As/value_is_expected_value.json': `{\n  "name": "${name}"\n}\n`,
  'src/user/named_snapshots/snapshot_1.txt': `${name}\n`,
});
const SNAPSHOTS = 'src/__tests__/snapshots';
const VALIDATION = 'data/test/validation';
const OUTPUT = 'data/test/output';

describe.each(ALL_RUNNERS)('in %s', (runner) => {
  let project: Project;
  const stored = () => [filesIn(project, SNAPSHOTS), filesIn(project, VALIDATION)];
  const env = { NAME: 'Carol' };
  beforeAll(() => {
    project = fileProject(runner, { 'src/__tests__/user.test.js': SOURCE });
  });

  test('--ci fails on missing files and stores none', () => {
    const { status, failures } = failuresOf(project, { ci: true });
    expect([status, Object.keys(failures).length]).toEqual([1, 7]);
    expect(failures['user object']![0]).toContain(
      `toJsonSnapshot(): the snapshot ${SNAPSHOTS}/user-object is missing, and was not written`,
    );
    expect(stored()).toEqual([{}, {}]);
  });

  test('the first run writes them', () => {
    const run = failuresOf(project);
    expectStatus(run, 0);
    expect(run.counts).toMatchObject({ added: 7, matched: 0 });
    expect(stored()).toEqual([beside('Alice'), central('Alice')]);
    expect(filesIn(project, OUTPUT)).toEqual(central('Alice'));
  });

  test('a mismatch fails with a diff and the path, and leaves the files alone', () => {
    const { status, failures, counts } = failuresOf(project, { env });
    expect([status, counts.unmatched]).toEqual([1, 7]);
    expect(failures.YAML![0]).toContain(`${SNAPSHOTS}/as-yaml.yaml doesn't match`);
    expect(failures.YAML![0]).toContain('  id: 1\n- name: Alice\n+ name: Carol\n');
    const lines = project.read('src/__tests__/user.test.js').split('\n');
    const yamlLine = lines.findIndex((line) => line.includes('toYamlSnapshot')) + 1;
    expect(failures.YAML![0]).toContain(`user.test.js:${yamlLine}:`);
    expect(failures.YAML![0]).not.toContain('snapsmith/dist');
    expect(stored()).toEqual([beside('Alice'), central('Alice')]);
    expect(filesIn(project, OUTPUT)).toEqual(central('Carol'));
  });

  test('-u rewrites them', () => {
    const run = failuresOf(project, { update: true, env });
    expectStatus(run, 0);
    expect(run.counts).toMatchObject({ updated: 7, added: 0 });
    expect(stored()).toEqual([beside('Carol'), central('Carol')]);
  });

  test('then they match under --ci, also as Windows saves them', () => {
    const { 'user-object': json, 'as-table.md': table } = beside('Carol');
    project.write(`${SNAPSHOTS}/user-object`, `\ufeff${json.trim().replaceAll('\n', '\r\n')}`);
    project.write(`${SNAPSHOTS}/as-table.md`, Buffer.from(`\ufeff${table}`, 'utf16le'));
    const run = failuresOf(project, { ci: true, env });
    expectStatus(run, 0);
    expect(run.counts).toMatchObject({ matched: 7, updated: 0 });
  });
});
