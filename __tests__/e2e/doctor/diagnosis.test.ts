import { ALL_RUNNERS, expectStatus, isJest, Project, WITH_BABEL } from '../../support/project';
import { diagnosis, prelude, runsOf, setupOption, stateOf, testsOf } from './support';

const NOISY = `${prelude('noisy')}
test('uuid', () => {
  const id = randomUUID();
  expect({ id, link: '/users/' + id, name: 'Ada' }).toMatchSnapshot();
});
test('random keys', () => {
  expect({ [randomUUID()]: 'a', [randomUUID()]: 'b', [randomUUID()]: 'c' }).toMatchSnapshot();
});
test('inline', () => expect({ token: 'x' + run }).toMatchInlineSnapshot());
test('two in one test', () => {
  expect({ durationMs: run }).toMatchSnapshot();
  expect({ tags: rotated(['a', 'b', 'c']) }).toMatchSnapshot();
});
test('rows in any order', () => {
  const rows = rotated(['a', 'b', 'c']).map((name, at) => ({ name, durationMs: run * 10 + at }));
  expect({ rows }).toMatchSnapshot();
});
test('property matchers', () => {
  expect({ n: run, id: randomUUID() }).toMatchSnapshot({ n: expect.any(Number) });
});
test('thrown', () => {
  expect(() => { throw new Error('no user ' + randomUUID()); }).toThrowErrorMatchingSnapshot();
});
test('timestamp', () => expect({ createdAt: new Date() }).toMatchSnapshot());
test('odd key', () => expect({ ["it's \\\\ \\"odd\\": \\n"]: run }).toMatchSnapshot());
test('json in a string', () => {
  expect({ body: JSON.stringify({ a: 'x', b: 'n' + run, c: 'y' }, null, 2) }).toMatchSnapshot();
});
test('mock', () => {
  const mock = (globalThis.vi ?? jest).fn();
  mock(new Map([['id', randomUUID()]]), new Set([1]));
  expect(mock).toMatchSnapshot();
});
`;

const CHANGED = `${prelude('changed')}
test('total', () => expect({ id: randomUUID(), total: old ? 40 : 45 }).toMatchSnapshot());
test('due date', () => {
  expect({ due: new Date(old ? '2031-03-01T00:00:00.5Z' : '2031-03-02T00:00:00.5Z') }).toMatchSnapshot();
});
test('no snapshot', () => expect(old || process.env.MENDED ? 1 : 2).toBe(1));
`;

describe.each(ALL_RUNNERS)('%s', (runner) => {
  let project: Project;
  let result: ReturnType<typeof diagnosis>;
  let before: object;

  beforeAll(() => {
    const config = { ...setupOption(runner, './setup.js'), ...WITH_BABEL, prettierPath: null };
    project = new Project(
      runner,
      {
        'noisy.test.js': NOISY,
        'changed.test.js': CHANGED,
        'fine.test.js': `${prelude('fine')} test('fine', () => expect(1).toMatchSnapshot());`,
        'setup.js': '',
      },
      { config },
    );
    expectStatus(project.test(), 0);
    // The runners tidy such a file even when they are told not to update.
    const snap = '__snapshots__/fine.test.js.snap';
    project.write(snap, `${project.read(snap)}\n\nexports[\`gone 1\`] = \`2\`;\n`);
    project.write('__snapshots__/deleted.test.js.snap', project.read(snap));
    project.write(
      'new.test.js',
      `\ntest('new', () => {\n  expect(1).toMatchInlineSnapshot();\n});`,
    );
    if (!isJest(runner)) project.configure({ ...config, update: true, watch: true });
    before = stateOf(project);
    result = diagnosis(project, ['--', '-u', '--watch', '--coverage', 'test.js']);
  });

  test('writes nothing, though asked to update', () => {
    expect(stateOf(project)).toEqual(before);
  });

  test('runs only the failing files again', () => {
    expect([runsOf(project, 'fine'), runsOf(project, 'noisy')]).toEqual([2, 3]);
  });

  test('finds the noise, also after the first mismatch of a test', () => {
    expect(result.noise.map(({ file, test, kinds }) => [file, test, ...kinds])).toEqual(
      [
        ['uuid', 'UUIDs'],
        ['random keys', 'UUIDs'],
        ['inline', '"token", on every run'],
        ['two in one test', '"durationMs", on every run'],
        ['two in one test', 'order of "tags"'],
        ['rows in any order', 'order of "rows"', '"durationMs", on every run'],
        ['property matchers', 'UUIDs'],
        ['thrown', 'UUIDs'],
        ['timestamp', 'timestamps'],
        ['odd key', expect.stringContaining('odd')],
        ['json in a string', '"body", on every run'],
        ['mock', 'UUIDs'],
      ].map((row) => ['noisy.test.js', ...row]),
    );
  });

  test('shows real changes without their noise', () => {
    expect(testsOf(result.real)).toEqual(['due date', 'total']);
    expect(result.real.flatMap(({ differences }) => differences)).toEqual([
      { path: '.total', from: '40', to: '45' },
      { path: '.due', from: '2031-03-01T00:00:00.500Z', to: '2031-03-02T00:00:00.500Z' },
    ]);
  });

  test('counts other failures and unwritten snapshots apart', () => {
    expect(result.otherFailures).toEqual([
      { file: 'changed.test.js', test: 'no snapshot', message: expect.stringMatching(/to ?be/i) },
    ]);
    expect(result.unwritten).toBe(1);
  });

  test('masks only recent dates, since maskDates() would hide the due date', () => {
    expect(result.suggestions.filter((line) => line.startsWith('expect.'))).toEqual(
      [
        'maskUuids({ edition: 3 })',
        'maskDates({ edition: 3 })',
        String.raw`replaceText(/(?<=^  "b": "n)\d+(?=",$)/m, '[NUMBER]')`,
        String.raw`replaceProperty({ property: 'token', when: /^x\d+$/, placeholder: 'x[NUMBER]' })`,
        "replaceProperty('durationMs')",
        String.raw`replaceProperty('it\'s \\ "odd": \n')`,
        "new SortedRedaction('.tags')",
        "new SortedRedaction('.rows')",
      ].map((code) => `expect.addSnapshotSerializer(${code});`),
    );
  });

  test('pasted and updated once, the suggestion makes three more runs pass', () => {
    project.configure({ ...setupOption(runner, './setup.js'), prettierPath: null });
    project.write('setup.js', result.suggestions.join('\n'));
    const env = { MENDED: '1' };
    expectStatus(project.test({ update: true, env }), 0);
    for (let run = 0; run < 3; run++) expectStatus(project.test({ ci: true, env }), 0);
    expect(project.read('__snapshots__/changed.test.js.snap')).toContain('2031-03-02');
  });
});
