import { ALL_RUNNERS, expectStatus, isJest, Project, type Runner } from '../../support/project';
import { diagnosis, prelude, setupOption, stateOf, testsOf } from './support';

const TESTS = `${prelude('files')}
test('json', async () => {
  const users = rotated(['a', 'b', 'c']).map((name) => ({ id: randomUUID(), name }));
  await expect({ at: new Date(), users }).toJsonSnapshot();
  await expect({ id: randomUUID(), ids: new Set([randomUUID()]) }).toYamlSnapshot({ name: 'y' });
});
test('table', async () => {
  await expect([{ name: 'a|b', ms: 10 ** run }, { name: 'c', ms: run }]).toMarkdownSnapshot();
});
test('validation', () => {
  expect({ at: new Date() }).toMatchJsonFile();
  expect('user ' + randomUUID()).toMatchTextFile();
});
test('raw string', async () => {
  const text = 'user ' + randomUUID();
  await expect(text).toMatchFileSnapshot('raw.txt');
});
test('raw value', async () => {
  await expect({ took: run }).toMatchFileSnapshot('value.txt');
});
test('changed', async () => {
  await expect({ total: old ? 40 : 45 }).toJsonSnapshot({ name: 'changed' });
});
`;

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
      ".toJsonSnapshot({ redactions: [combine(maskUuids({ edition: 2 }), new SortedRedaction('.users')), new ValueRedaction(isDate, '[Date]')] })",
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

const POLLED = `${prelude('polled')}
const polled = (value) => expect.poll(() => value, { interval: 1, timeout: 1000 });
let polls = 0;
test('noisy', () => polled({ took: run }).toJsonSnapshot());
test('changed', () => polled({ total: old ? 40 : 45 }).toJsonSnapshot());
test('matches late', () =>
  expect.poll(() => (old || ++polls > 4 ? 'done' : 'busy'), { interval: 1 }).toJsonSnapshot());
test('new', async () => {
  if (!old) await expect({ total: 40 }).toJsonSnapshot();
});
`;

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
