import {
  ALL_RUNNERS,
  expectStatus,
  fixturesIn,
  MAIN_RUNNERS,
  Project,
} from '../../support/project';
import type { Runner } from '../../support/project';
import { diagnosis, doctor, testsOf } from '../doctor/support';
import { idOf, listing, namesOf, review } from './support';

const fixture = fixturesIn(__dirname);
const SNAP = '__snapshots__/a.test.js.snap';

/** A project, and the `.snap` file that its runner writes. */
function stored(runner: Runner, source: string) {
  const project = new Project(runner, { 'a.test.js': source });
  expectStatus(project.test(), 0);
  const written = project.read(SNAP);
  return { project, written, header: written.split('\n')[0] };
}

describe.each(ALL_RUNNERS)('%s', (runner) => {
  test('a conflict is named, compared with both sides, and settled', () => {
    const { project, written, header } = stored(runner, fixture('merged.test.js'));
    const conflicted = `${header}\n\n${fixture('merged.txt')}`;
    project.write(SNAP, conflicted);

    const diagnosed = diagnosis(project);
    expect(diagnosed).toMatchObject({ conflicts: [{ file: SNAP, line: 5 }], unwritten: 0 });
    expect(testsOf(diagnosed.real)).toEqual(['both', 'regressed']);

    const found = listing(project);
    expect(found).toMatchObject({ conflicts: [{ file: SNAP }], added: [] });
    expect(found.changes.map(({ from, to }) => `${from} ${to}`).sort()).toEqual([
      '41 45',
      'true false',
    ]);

    // The sides differ in "both", so it has to be decided.
    const { skipped } = listing(project, ['--accept', idOf(found, 'false')]);
    expect(skipped![0]!.reason).toContain('differ in "both 1"');
    expect(project.read(SNAP)).toBe(conflicted);

    // The regression isn't accepted, and keeps failing.
    expect(namesOf(listing(project, ['--accept', idOf(found, '45')]).written)).toEqual(['both 1']);
    expect(project.read(SNAP)).toBe(
      written
        .replace('false', 'true')
        .replace('exports[`theirs', 'exports[`somewhere else 1`] = `1`;\n\n$&'),
    );
  });
});

describe.each<Runner>([...MAIN_RUNNERS, 'vitest5'])('%s', (runner) => {
  test('markers inside an entry are a conflict, and a side that passes needs no question', () => {
    const { project, written } = stored(runner, "test('a', () => expect([2]).toMatchSnapshot());");
    const markers = '<<<<<<< HEAD\n  1,\n=======\n  2,\n>>>>>>> topic\n';
    project.write(SNAP, written.replace('  2,\n', markers).replaceAll('\n', '\r\n'));

    const { status, stdout } = doctor(project);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/^\S+ has a merge conflict from line 5.*\n$/),
    ]);
    expect(listing(project)).toMatchObject({ changes: [], conflicts: [{ file: SNAP }] });
    expect(review(project, ['--accept', 'all'])).toMatchObject({
      status: 0,
      stdout: 'Settled the conflicts of 1 file.\n',
    });
    expect(project.read(SNAP)).toBe(written.replaceAll('\n', '\r\n'));
  });

  test("markers that a test prints are none, and a file that doesn't parse is named", () => {
    const { project, header } = stored(
      runner,
      `test('merge', () => {
        const side = process.env.CHANGED ? 'c' : 'b';
        expect(['', '<<<<<<< x', 'a', '=======', side, '>>>>>>> y', ''].join('\\n')).toMatchSnapshot();
      });`,
    );
    const [file, broken] = [
      '__snapshots__/b.test.js.snap',
      `${header}\n\nexports[\`b 1\`] = \`1;\n`,
    ];
    project.write('b.test.js', "test('b', () => expect(2).toMatchSnapshot());");
    project.write(file, broken);
    const unreadable = [{ file, reason: expect.stringContaining('line 3') }];

    expect(diagnosis(project)).toMatchObject({ unreadable, real: [], unwritten: 0 });
    const found = listing(project, ['--accept', 'all']);
    expect(found).toMatchObject({ unreadable, changes: [{ from: 'b', to: 'c' }], added: [] });
    expect(found).not.toHaveProperty('conflicts');
    expect(project.read(file)).toBe(broken);
  });
});

describe('jest30', () => {
  test("a file with Jest 29's header or a byte-order mark is compared and renewed", () => {
    const source = "test('a', () => expect(process.env.CHANGED ? 2 : 1).toMatchSnapshot());";
    const { project, written, header } = stored('jest30', source);
    const steady = '__snapshots__/b.test.js.snap';
    project.write(SNAP, written.replace(header!, '// Jest Snapshot v1, https://goo.gl/fbAQLP'));
    project.write('b.test.js', "test('a', () => expect(1).toMatchSnapshot());");
    project.write(steady, `\ufeff${written}`);

    expect(listing(project)).toMatchObject({ changes: [{ to: '2' }], oldHeaders: { length: 2 } });
    listing(project, ['--accept', 'all'], 0);
    expect([project.read(SNAP), project.read(steady)]).toEqual([
      written.replace('`1`', '`2`'),
      written,
    ]);
  });
});
