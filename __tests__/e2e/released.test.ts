import { createHash } from 'node:crypto';
import { filesFor, releasedFiles, releasedProject, RELEASES } from '../released/project';
import { expectStatus, MAIN_RUNNERS } from '../support/project';

// Don't mend a failure here with a new digest: restore the files. See released/README.md.
const FROZEN = {
  '861b6cc': {
    tests: 61,
    digest: '6133a3223c60dd60242118d51387f2b07a647af8cdfd6903e0c6b24a36c85417',
  },
  '111ca95': {
    tests: 68,
    digest: 'f88736ae27aed3cc81bf65cf45230d3fc87e99305308ace0a57eea8a0aa104df',
  },
};

describe.each(RELEASES)('the project of %s', (release) => {
  const { tests, digest } = FROZEN[release];

  test('is as its release wrote it', () => {
    const files = JSON.stringify(releasedFiles(release));
    expect(createHash('sha256').update(files).digest('hex')).toBe(digest);
  });

  test.each(MAIN_RUNNERS)('in %s, its snapshots match, and no file changes', (runner) => {
    const project = releasedProject(release, runner);
    const run = project.test({ ci: true, args: ['--testTimeout=60000', '--maxWorkers=1'] });
    expectStatus(run, 0);
    expect(run.output).toMatch(new RegExp(`Tests:? +${tests} passed`));
    expect(run.output).not.toContain('obsolete');
    for (const [path, text] of Object.entries(filesFor(release, runner))) {
      expect(project.read(path)).toBe(text);
    }
  });
});
