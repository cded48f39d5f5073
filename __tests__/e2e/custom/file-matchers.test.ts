import { isJest } from '../../support/project';
import { fixture, NO_SNAPSHOTS, projectWith, report, RUNNERS } from './support';

const source = fixture('file-matchers.test.js');
const rawPoll = `test('polled raw', () => expect.poll(job(), quick).toMatchFileSnapshot('raw.txt'));`;

test.each(RUNNERS)('file snapshots can be soft or polled in %s', (runner) => {
  // In Vitest, toMatchFileSnapshot is the runner's own, which doesn't wait.
  const [file, total] = isJest(runner) ? [source + rawPoll, 9] : [source, 8];
  const project = projectWith(runner, { 'a.test.js': file });

  const first = report(project, { env: { WORD: 'done' } });
  expect(first).toMatchObject({ status: 0, counts: { ...NO_SNAPSHOTS, added: total } });
  expect(project.read('snapshots/polled-json').trim()).toBe('"done"');
  expect(project.read('data/test/validation/a/polled_text.txt').trim()).toBe('done');
  if (isJest(runner)) expect(project.read('raw.txt')).toBe('done');

  const { failures, counts } = report(project, { env: { WORD: 'lost', TIMEOUT: '400' } });
  expect(counts).toEqual({ ...NO_SNAPSHOTS, unmatched: total });
  expect(failures.soft).toHaveLength(5);
  expect(failures['polled json']).toEqual([expect.stringContaining('"lost"')]);
  if (isJest(runner)) {
    const lines = failures.soft!.map((failure) => /a\.test\.js:(\d+)/.exec(failure)![1]);
    expect(lines).toEqual(['5', '6', '7', '8', '9']);
  }
});

test.each(RUNNERS)('two polls that claim one file are told so in %s', (runner) => {
  const clash = `
    test('x < 1', () => expect.poll(() => 'less', { interval: 1 }).toJsonSnapshot());
    test('x > 1', () => expect.poll(() => 'more', { interval: 1 }).toJsonSnapshot());
  `;
  const project = projectWith(runner, { 'a.test.js': clash });
  const { failed, failures } = report(project, { update: true });
  expect(failed).toEqual(['x > 1']);
  expect(failures['x > 1']![0]).toContain('x < 1');
  expect(project.read('snapshots/x-1').trim()).toBe('"less"');
});
