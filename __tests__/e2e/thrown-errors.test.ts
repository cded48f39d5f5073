import { expectStatus, Project, type Runner } from '../support/project';

const TESTS = `
expect.addSnapshotSerializer(require('snapsmith').printErrors());
test('throws', () => {
  const cause = new Error('no disk', { cause: 'unplugged' });
  expect(() => {
    throw Object.assign(new Error('no file', { cause }), { code: 'ENOENT' });
  }).toThrowErrorMatchingSnapshot();
});`;

// What docs/serializers/values.md says of toThrowErrorMatchingSnapshot.
test.each<[Runner, string]>([
  ['jest29', '`"no file"`'],
  ['jest30', '`\n"no file\nCause: no disk\nCause: unplugged"\n`'],
  ['vitest4', '"code": "ENOENT",\n  "cause": Error {'],
])('what %s passes on of a thrown error', (runner, expected) => {
  const project = new Project(runner, { 'a.test.js': TESTS });
  expectStatus(project.test(), 0);
  expect(project.read('__snapshots__/a.test.js.snap')).toContain(expected);
});
