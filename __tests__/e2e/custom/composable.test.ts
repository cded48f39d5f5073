import { isJest, type Project, type Runner } from '../../support/project';
import {
  edit,
  fixture,
  flat,
  NO_SNAPSHOTS,
  projectWith,
  report,
  RUNNERS,
  storedIn,
  WITH_AND_WITHOUT_PRETTIER,
} from './support';

const setup = fixture('composable-setup.js');

const source = fixture('composable.test.js');
const TITLES = ['stored', 'properties', 'inline', 'async', 'resolves', 'soft', 'file'];

function expectWritten(project, word) {
  const hinted = isJest(project.runner) ? 'properties: hint 1' : 'properties > hint 1';
  expect(storedIn(project, 'a.test.js')).toEqual({
    'stored 1': `"${word}"`,
    [hinted]: `\n{\n  "id": Any<Number>,\n  "word": "${word}",\n}\n`,
  });
  const rewritten = flat(project.read('a.test.js')).replace(/\(\n(`.*`),?\n\)/g, '($1)');
  expect(rewritten).toContain(`.toMatchTrimmedInlineSnapshot(\`"${word} and "\`)`);
  expect(rewritten).toContain(`.toMatchLateInlineSnapshot(\`\n[\n"${word}",\n]\n\`)`);
  expect(rewritten).toContain(`.resolves.toMatchLateInlineSnapshot(\`"${word}"\`)`);
  expect(rewritten).toContain(`.toMatchTrimmedInlineSnapshot(\`"${word}!"\`)`);
  expect(project.read('word.txt')).toBe(word.toUpperCase());
}

describe.each(WITH_AND_WITHOUT_PRETTIER)(
  'the life of a snapshot in %s, %s',
  (runner, _, config) => {
    const [hello, world] = [{ WORD: 'hello' }, { WORD: 'world' }];
    let project: Project;
    let setupFile: string;
    beforeAll(() => {
      project = projectWith(runner, { 'a.test.js': source }, { setup, config });
      setupFile = project.read('setup.js');
    });

    test('CI writes none', () => {
      expect(report(project, { ci: true, env: hello }).failed).toEqual(TITLES);
      expect(project.read('a.test.js')).toBe(source);
      expect([project.exists('__snapshots__'), project.exists('word.txt')]).toEqual([false, false]);
    });

    test('it is written, fails for a change, is updated and becomes obsolete', () => {
      expect(report(project, { env: hello })).toMatchObject({ status: 0, counts: { added: 7 } });
      expectWritten(project, 'hello');

      const changed = report(project, { env: world });
      expect(changed).toMatchObject({ status: 1, failed: TITLES, counts: { unmatched: 7 } });
      expect(changed.failures.properties![0]).toContain('The user changed. ');
      expect(changed.failures.file![0]).toMatch(/The file changed\. .*word\.txt/);
      expectWritten(project, 'hello');

      const updated = report(project, { env: world, update: true });
      expect(updated).toMatchObject({ status: 0, counts: { updated: 7 } });
      expectWritten(project, 'world');
      expect(project.read('setup.js')).toBe(setupFile);

      edit(project, 'a.test.js', '.toMatchTrimmedSnapshot(5)', '.toBeDefined()');
      expect(report(project, { env: world }).counts).toEqual({
        ...NO_SNAPSHOTS,
        matched: 6,
        obsolete: 1,
      });
    });
  },
);

test.each(RUNNERS)('mistakes get a clear error and rewrite nothing in %s', (runner) => {
  const mistakes = `
    test('forgot', () => expect(1).toMatchForgetfulInlineSnapshot());
    test('forgot domain', () => expect({}).toMatchForgetfulDomainSnapshot());
    test('too late', () => expect(1).toMatchTardyInlineSnapshot());
    test('no this', () => expect(1).toMatchWithoutThis());
    test('not', () => expect('a').not.toMatchTrimmedSnapshot(1));
    test('not domain', () => expect({}).not.toMatchKeyValueInlineSnapshot());
  `;
  const project = projectWith(runner, { 'a.test.js': mistakes }, { setup });
  const setupFile = project.read('setup.js');
  const { failures, counts } = report(project, { update: true });

  for (const title of ['forgot', 'forgot domain', 'too late']) {
    expect(failures[title]![0]).toContain('call captureCallSite(this) before its first await');
  }
  expect(failures['no this']![0]).toContain('Write toMatchSnapshot.call(this, …)');
  expect(failures.not![0]).toMatch(/cannot be used with "?not/);
  expect(failures['not domain']![0]).toMatch(/cannot be used with "?not/);
  expect(counts).toEqual(NO_SNAPSHOTS);
  expect([project.read('a.test.js'), project.read('setup.js')]).toEqual([mistakes, setupFile]);
});

test.each<Runner>(['jest30', 'vitest4'])('a built-in matcher can be replaced in %s', (runner) => {
  const project = projectWith(
    runner,
    { 'a.test.js': `test('a', () => expect('a').toMatchSnapshot());` },
    {
      setup: `expect.extend({
        toMatchSnapshot(received) {
          return snapsmith.toMatchSnapshot.call(this, received.toUpperCase());
        },
      });`,
    },
  );
  expect(report(project).status).toBe(0);
  expect(storedIn(project, 'a.test.js')).toEqual({ 'a 1': '"A"' });
});

test('vitest3 is told which version it needs', () => {
  const keyValue = `test('key-value', () => expect({}).toMatchKeyValueSnapshot());`;
  const project = projectWith('vitest3', { 'a.test.js': source + keyValue }, { setup });
  const { failures } = report(project, { env: { WORD: 'hello' } });
  for (const title of [...TITLES, 'key-value']) {
    expect(failures[title]![0]).toContain('needs Vitest 4.1.4 or later');
  }
});
