import { isJest, WITH_BABEL } from '../../support/project';
import { fixture, projectWith, report, RUNNERS } from './support';

const source = fixture('soft.test.js');

const lineOf = (failure: string) => Number(/a\.test\.js:(\d+)/.exec(failure)?.[1]);
const wordsIn = (failures: string[]) =>
  failures.map((text) => /["'](soft|hard|never|before|body|after|early|late)["']/.exec(text)?.[1]);

describe.each(RUNNERS)('expect.soft in %s', (runner) => {
  let run: ReturnType<typeof report>;
  beforeAll(() => {
    const file = isJest(runner)
      ? source.replace('(context)', '()').replaceAll('CURRENT', 'expect')
      : source.replaceAll('CURRENT', 'context.expect');
    run = report(projectWith(runner, { 'a.test.js': file }, { config: WITH_BABEL }));
  });

  test('fails only the tests that had a failure', () => {
    expect(run.failed).toEqual(['goes on', 'message', 'then hard', 'in hooks', 'slow']);
  });

  test('reports every failure at its own line', () => {
    const marked = source
      .split('\n')
      .flatMap((line, i) => (line.endsWith('// goes on') ? i + 1 : []));
    const lines = run.failures['goes on']!.map(lineOf);
    expect(lines).toHaveLength(marked.length);
    // Vitest 4 itself gives no line for a soft `.resolves`.
    if (runner !== 'vitest4') expect(lines).toEqual(marked);
  });

  test('puts the message first', () => {
    expect(run.failures.message).toEqual([
      expect.stringContaining('the $& count: expect'),
      expect.stringContaining('the train: not late'),
    ]);
  });

  test('keeps soft failures when a hard one ends the test', () => {
    expect(wordsIn(run.failures['then hard']!).sort()).toEqual(['hard', 'soft']);
  });

  test('works in hooks and in concurrent tests', () => {
    expect(wordsIn(run.failures['in hooks']!)).toEqual(['before', 'body', 'after']);
    expect(wordsIn(run.failures.slow!)).toEqual(['early', 'late']);
  });
});

test.each(RUNNERS.filter(isJest))('a retry forgets the failures before it in %s', (runner) => {
  const retried = `
    const { expect, jest: { retryTimes }, test } = require('@jest/globals');
    retryTimes(1);
    let tries = 0;
    test('flaky', async () => {
      tries++;
      expect.soft(tries).toBe(2);
      expect.soft({ tries }).toMatchKeyValueInlineSnapshot('tries=2');
      await expect.poll(() => ({ a: 1 }), { interval: 1 }).toMatchKeyValueSnapshot();
    });
  `;
  const config = { injectGlobals: false };
  const project = projectWith(runner, { 'a.test.js': retried }, { config });
  expect(report(project)).toMatchObject({ status: 0, failed: [], counts: { unmatched: 0 } });
  expect(project.read('__snapshots__/a.test.js.snap').match(/^exports.*/gm)).toEqual([
    'exports[`flaky 2`] = `a=1`;',
  ]);
});
