import {
  ALL_RUNNERS,
  expectStatus,
  fixturesIn,
  isJest,
  Project,
  type Runner,
} from '../../support/project';
import { diagnosis, prelude, setupOption, stateOf, testsOf } from './support';

const TESTS = prelude('files') + fixturesIn(__dirname)('files.test.js');

describe.each(ALL_RUNNERS)('%s', (runner) => {
  test('file snapshots are judged, and their masks go into the assertion', () => {
    const entry = isJest(runner) ? 'snapsmith/jest' : 'snapsmith/vitest';
    const project = new Project(
      runner,
      { 'a.test.js': TESTS, 'setup.js': '' },
      { config: setupOption(runner, entry, './setup.js') },
    );
    expectStatus(project.test(), 0);
    const before = stateOf(project);
    const { noise, real, suggestions, otherFailures } = diagnosis(project, ['--', '-u']);

    expect(stateOf(project)).toEqual(before);
    expect(otherFailures).toEqual([]);
    expect(testsOf(noise).join()).toBe(
      'json,json,raw string,raw value,table,validation,validation',
    );
    expect(real).toMatchObject([{ differences: [{ path: '.total', from: '40', to: '45' }] }]);
    expect(suggestions).toContain("expect.addSnapshotSerializer(replaceProperty('took'));");

    const code = (start: string) => suggestions.find((l) => l.startsWith(`// ${start}`))!.slice(3);
    expect(code('.toJsonSnapshot')).toBe(
      ".toJsonSnapshot({ redactions: [combine(maskUuids({ edition: 3 }), new SortedRedaction('.users')), new ValueRedaction(isDate, '[Date]')] })",
    );

    const names = new Set(
      suggestions.flatMap((line) => /^\/\/ \w+ \{ (.*) \}/.exec(line)?.[1]!.split(', ') ?? []),
    );
    const pasted = TESTS.replace('.toJsonSnapshot()', code('.toJsonSnapshot'))
      .replace(".toYamlSnapshot({ name: 'y' })", code('.toYaml').replace('{', "{ name: 'y',"))
      .replace('.toMarkdownSnapshot()', code('.toMarkdownSnapshot'))
      .replace('.toMatchJsonFile()', code('.toMatchJsonFile'))
      .replace('.toMatchTextFile()', code('.toMatchTextFile'))
      .replace('expect(text)', code('expect('));
    project.write('a.test.js', `const { ${[...names]} } = require('snapsmith');${pasted}`);
    project.write('setup.js', suggestions.join('\n'));
    expectStatus(project.test({ update: true }), 0);
    for (let run = 0; run < 3; run++) expectStatus(project.test({ ci: true }), 0);
  });
});

const POLLED = prelude('polled') + fixturesIn(__dirname)('polled.test.js');

test.each<Runner>(['jest30', 'vitest4'])(
  '%s: polled file snapshots are judged, and a missing file is no failure',
  (runner) => {
    const entry = isJest(runner) ? 'snapsmith/jest' : 'snapsmith/vitest';
    const config = setupOption(runner, entry);
    const project = new Project(runner, { 'a.test.js': POLLED }, { config });
    expectStatus(project.test(), 0);
    const before = stateOf(project);

    expect(diagnosis(project)).toMatchObject({
      noise: [{ test: 'noisy', kinds: ['"took", on every run'] }],
      real: [{ test: 'changed', differences: [{ path: '.total', from: '40', to: '45' }] }],
      otherFailures: [],
      unwritten: 1,
    });
    expect(stateOf(project)).toEqual(before);
  },
);
