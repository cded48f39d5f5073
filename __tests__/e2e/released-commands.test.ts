// What scripts rely on. Don't mend a failure here: see released/README.md.
import fs from 'node:fs';
import { join } from 'node:path';
import { releasedProject } from '../released/project';
import { GitRepository, snapFile } from '../support/git-repository';
import { expectStatus, isJest, MAIN_RUNNERS, type Project } from '../support/project';

function cli(project: Project, ...args: string[]) {
  const { bin } = JSON.parse(project.read('node_modules/snapsmith/package.json'));
  return project.exec([`node_modules/snapsmith/${bin.snapsmith}`, ...args], { DRIFT: '1' });
}

function json(project: Project, status: number, command: string, ...args: string[]) {
  const run = cli(project, command, '--json', ...args);
  expectStatus(run, status);
  return JSON.parse(run.stdout);
}

const aText = expect.any(String);
const withFields = expect.objectContaining;
const including = (...items: object[]) =>
  expect.arrayContaining(items.map((item) => withFields(item)));
const changeTo = ({ changes }, to: string) => changes.find((change) => change.to === to);
const namesOf = (snapshots) => snapshots.map(({ name }) => name).sort();

describe.each(MAIN_RUNNERS)('in %s', (runner) => {
  const name = isJest(runner) ? 'jest' : 'vitest';
  const file = 'drift.test.js';
  const stored = `__snapshots__/${file}.snap`;

  test('the doctor of 861b6cc takes its flags, and gives its JSON', () => {
    const choice = isJest(runner) ? ['--runner', name] : [`--runner=${name}`];
    const project = releasedProject('861b6cc', runner);
    expect(json(project, 1, 'doctor', ...choice, '--', file)).toMatchObject({
      noise: [
        {
          ...{ file, test: 'noise', snapshot: 'noise 1', likely: false },
          kinds: [expect.stringContaining('nonce')],
          differences: [{ path: '.nonce', from: '0.5', to: aText }],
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

  test('doctor takes --runs, and names projects, other failures and unwritten snapshots', () => {
    const report = json(releasedProject('111ca95', runner), 1, 'doctor', '--runs', '3', '--', file);
    expect(report).toMatchObject({
      noise: [{ file, project: 'main', test: 'noise', snapshot: 'noise 1', likely: false }],
      real: including({
        file,
        project: 'main',
        test: 'total',
        snapshot: 'total 1',
        unclear: false,
      }),
      otherFailures: [{ file, test: 'other', message: expect.stringContaining('Out of stock') }],
      unwritten: 1,
    });
  });

  test('review lists, writes what is accepted, and says what it left', () => {
    const project = releasedProject('111ca95', runner);
    const review = (...args: string[]) => json(project, 1, 'review', ...args, '--', file);
    const before = project.read(stored);

    const listing = review('--runner', name);
    expect(listing).toMatchObject({
      added: [{ file: stored, name: 'new 1' }],
      removed: [],
      renamed: [],
      new: [{ id: aText, file: stored, name: 'new 1', text: '[\n  "fresh",\n]' }],
      otherFailures: [{ file, test: 'other', message: expect.stringContaining('Out of stock') }],
    });
    const total = changeTo(listing, '45');
    expect(total).toMatchObject({ id: aText, where: '"total"', from: '40' });
    expect(namesOf(total.snapshots)).toEqual(['total 1', 'total and state 1']);
    expect(project.read(stored)).toBe(before);

    const state = listing.changes.find(({ to }) => to.includes('paid'));
    const some = review('--accept', `${total.id.slice(0, 4)},${listing.new[0].id}`);
    expect(namesOf(some.written)).toEqual(['new 1', 'total 1']);
    expect(some.heldBack).toEqual(
      including({ file: stored, name: 'total and state 1', by: [state.id] }),
    );

    expect(review('--accept', 'all')).toMatchObject({
      written: [{ file: stored, name: 'total and state 1' }],
      heldBack: [],
      skipped: including({ file: stored, name: 'noise 1', reason: aText }),
    });
    expect(project.read(stored)).toContain('"state": "paid",\n  "total": 45,');
  });
});

describe('doctor and review', () => {
  let project: Project;
  beforeAll(() => {
    project = releasedProject('111ca95', 'jest30');
  });

  test.each([
    [['-h'], /doctor/],
    [['-v'], /^\d+\.\d+\.\d+/],
    [['doctor', '--help'], /--runner/],
    [['doctor', '--version'], /^\d+\.\d+\.\d+/],
    [['review', '--help'], /--accept/],
    [['review', '-h'], /--accept/],
    [['diff', '--help'], /--markdown/],
    [['diff', '-h'], /--markdown/],
  ])('the command answers %j', (args, answer) => {
    const run = cli(project, ...args);
    expectStatus(run, 0);
    expect(run.stdout).toMatch(answer);
  });

  test.each([
    [0, 'doctor -- values.test.js'],
    [0, 'review -- values.test.js'],
    [2, 'doctor -- --config missing.json'],
    [2, 'review -- --config missing.json'],
    [2, 'review --accept 00000000 -- drift.test.js'],
  ])('exit with %d for `%s`', (status, command) => {
    expectStatus(cli(project, ...command.split(' ')), status);
  });

  test('review names what it could not write', () => {
    expect(json(project, 1, 'review', '--', 'shared.test.js').unwritable).toEqual(
      including({ file: 'snapshots/total', name: aText, reason: aText }),
    );
  });

  test('review --show prints one change with its snapshots', () => {
    const only = ['--', 'drift.test.js', '-t', 'total'];
    const { id } = changeTo(json(project, 1, 'review', ...only), '45');
    const run = cli(project, 'review', '--show', id, ...only);
    expectStatus(run, 1);
    expect(run.stdout).toContain('total and state');
  });
});

describe('diff', () => {
  const file = 'cart/__snapshots__/cart.test.js.snap';
  const object = (...lines: string[]) => `{\n${lines.map((line) => `  ${line},\n`).join('')}}`;
  const field = (number: number) => `<input\n  id="field-${number}"\n/>`;
  const version = (isNew: boolean) => ({
    [file]: snapFile({
      'total 1': object(`"total": ${isNew ? 45 : 40}`),
      'box 1': object(`"height": ${isNew ? 7 : 2}`, '"name": "box"', `"width": ${isNew ? 9 : 3}`),
      'order 1': isNew
        ? '"0a1b2c3d-4e5f-4a6b-9c7d-8e9f0a1b2c3d"'
        : '"3f2b8c1e-9d4a-4c6b-8e7f-1a2b3c4d5e6f"',
      ...Object.fromEntries([1, 2, 3].map((n) => [`field ${n}`, field(isNew ? n * 11 : n)])),
      [isNew ? 'greets a user 1' : 'greets 1']: '"Hello, and welcome to the shop"',
    }),
    'users/__snapshots__/users.test.js.snap': snapFile({
      'stays 1': 'true',
      ...(isNew ? { 'lists roles 1': '[\n  "admin",\n]' } : { 'counts 1': '1024' }),
    }),
    'golden/page.txt': isNew ? 'Goodbye\n' : 'Welcome\n',
  });
  let repository: GitRepository;
  beforeAll(() => {
    repository = new GitRepository().commit(version(false));
    repository.git('checkout', '--quiet', '-b', 'topic');
    repository.commit(version(true));
  });

  test('gives its JSON', () => {
    const report = repository.json(['main']);
    const changeOf = (name: string) =>
      report.changes.find(({ snapshots }) => namesOf(snapshots).includes(name));
    const users = 'users/__snapshots__/users.test.js.snap';
    expect(report).toMatchObject({
      added: [{ file: users, name: 'lists roles 1' }],
      removed: [{ file: users, name: 'counts 1' }],
      renamed: [{ file, name: 'greets a user 1' }],
    });
    expect(report.changes).toHaveLength(4);
    expect(changeOf('total 1')).toMatchObject({
      ...{ id: aText, where: '"total"', from: '40', to: '45' },
      snapshots: [{ file, name: 'total 1' }],
    });
    expect(changeOf('box 1')).toMatchObject({
      ...{ where: '"height"\n"width"', from: '2\n3', to: '7\n9' },
      edits: [
        { where: '"height"', from: '2', to: '7' },
        { where: '"width"', from: '3', to: '9' },
      ],
    });
    expect(changeOf('order 1').mask).toContain('maskUuids(');
    expect(changeOf('field 1').members).toEqual(
      including(
        ...[1, 2, 3].map((n) => ({ where: aText, from: `field-${n}`, to: `field-${n * 11}` })),
      ),
    );
  });

  test.each([['main', 'topic'], ['main..topic'], ['main...HEAD']])(
    'takes the revisions %s',
    (...revisions) => {
      expect(repository.json(revisions)).toEqual(repository.json(['main']));
    },
  );

  test('takes paths, and more files with --include', () => {
    expect(repository.json(['main', '--', 'users'])).toMatchObject({ changes: [], added: [{}] });
    expect(repository.json(['main', '--include', '*.txt', '--', 'golden']).changes).toMatchObject([
      { from: 'Welcome', to: 'Goodbye', snapshots: [{ file: 'golden/page.txt' }] },
    ]);
  });

  test('prints one change with --show, and all with --markdown', () => {
    const { id } = changeTo(repository.json(['main']), '45');
    const shown = repository.diff(['main', '--show', id.slice(0, 4)]).stdout;
    expect(shown).toMatch(/40[^]*45/);
    expect(shown).not.toContain('height');
    expect(repository.diff(['main', '--markdown']).stdout).toMatch(/```[^]*height/);
  });

  test.each([
    [0, 'main'],
    [0, '--exit-code'],
    [1, '--exit-code main'],
    [2, 'no-such-branch'],
    [2, 'main -- no-such-path'],
    [2, '--no-such-flag'],
  ])('exits with %d for `%s`', (status, args) => {
    expect(repository.diff(args.split(' ')).status).toBe(status);
  });

  test('names a file that it does not read', () => {
    const linked = new GitRepository().commit({ 'other.txt': 'a' });
    fs.symlinkSync('other.txt', join(linked.root, 'a.test.js.snap'));
    expect(linked.json().unreadable).toMatchObject([{ file: 'a.test.js.snap', reason: aText }]);
    expect(linked.diff(['--exit-code']).status).toBe(1);
  });
});
