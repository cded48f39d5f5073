import { createHash } from 'node:crypto';
import { releasedFiles } from '../released/project';
import { expectStatus, isJest, Project, type Runner } from '../support/project';

test('the released project is as its release wrote it', () => {
  const digest = createHash('sha256').update(JSON.stringify(releasedFiles())).digest('hex');
  // Don't mend a failure here with a new digest: restore the files. See released/README.md.
  expect(digest).toBe('6133a3223c60dd60242118d51387f2b07a647af8cdfd6903e0c6b24a36c85417');
});

describe.each<Runner>(['jest30', 'vitest4'])('in %s', (runner) => {
  const name = isJest(runner) ? 'jest' : 'vitest';
  const files = { ...releasedFiles('common'), ...releasedFiles(name) };
  let project: Project;
  const cli = (...args: string[]) => {
    const { bin } = JSON.parse(project.read('node_modules/snapsmith/package.json'));
    return project.exec([`node_modules/snapsmith/${bin.snapsmith}`, ...args], { DRIFT: '1' });
  };
  beforeAll(() => {
    project = new Project(runner, files, { packages: ['pretty-format'] });
  });

  test('its snapshots match, and no file changes', () => {
    const run = project.test({ ci: true, args: ['--testTimeout=60000', '--maxWorkers=1'] });
    expectStatus(run, 0);
    expect(run.output).toMatch(/Tests:? +61 passed/);
    expect(run.output).not.toContain('obsolete');
    for (const [path, text] of Object.entries(files)) expect(project.read(path)).toBe(text);
  });

  test('the doctor takes its flags, and gives its JSON', () => {
    const choice = isJest(runner) ? ['--runner', name] : [`--runner=${name}`];
    const run = cli('doctor', '--json', ...choice, '--', 'drift.test.js');
    expectStatus(run, 1);
    const file = 'drift.test.js';
    expect(JSON.parse(run.stdout)).toMatchObject({
      noise: [
        {
          ...{ file, test: 'noise', snapshot: 'noise 1', likely: false },
          kinds: [expect.stringContaining('nonce')],
          differences: [{ path: '.nonce', from: '0.5', to: expect.any(String) }],
        },
      ],
      real: [
        {
          ...{ file, test: 'real', snapshot: 'real 1', unclear: false },
          differences: [{ path: '.total', from: '40', to: '45' }],
        },
      ],
      suggestions: expect.arrayContaining([expect.stringContaining('nonce')]),
      otherFailures: [],
      unwritten: 0,
    });
  });

  if (isJest(runner)) {
    test.each([
      [['doctor', '--help'], /--runner/],
      [['-h'], /doctor/],
      [['doctor', '--version'], /^\d+\.\d+\.\d+/],
      [['-v'], /^\d+\.\d+\.\d+/],
    ])('the command answers %j', (args, answer) => {
      const run = cli(...args);
      expectStatus(run, 0);
      expect(run.stdout).toMatch(answer);
    });
  }
});
