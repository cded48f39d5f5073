import { isJest } from '../../support/project';
import { fixture, NO_SNAPSHOTS, projectWith, report, RUNNERS } from './support';

const unawaited = fixture('unawaited.test.js');

const retried = fixture('retried.test.js');

describe.each(RUNNERS.filter(isJest))('in %s', (runner) => {
  test('an assertion that outlives its test fails that test alone', () => {
    const { failures, counts } = report(projectWith(runner, { 'a.test.js': unawaited }));
    const unfinished = (written: string) =>
      expect.stringContaining(`${written} had not finished when its test ended`);
    // Jest 29 can't tell which test left a callback behind.
    const strayOwner = runner === 'jest29' ? 'bystander' : 'stray';
    expect(failures).toEqual({
      'soft that fails late': [
        unfinished('expect.soft(…).resolves.toBe()'),
        expect.stringContaining('Received: 1'),
      ],
      'soft that never settles': [unfinished('expect.soft(…).resolves.toBe()')],
      'poll in a helper': [unfinished('expect.poll(…).toMatchKeyValueSnapshot()')],
      stray: [],
      bystander: [],
      [strayOwner]: [expect.stringContaining('"stray"')],
    });
    expect(counts).toEqual(NO_SNAPSHOTS);
  });

  test('each attempt of a retried test has its own failures', () => {
    expect(report(projectWith(runner, { 'a.test.js': retried })).failures).toEqual({
      'always fails': [expect.stringContaining('"always"')],
      'outlived by its first attempt': [],
      'fails twice': [expect.stringContaining('"twice"')],
    });
  });
});
