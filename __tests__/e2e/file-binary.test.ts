import { readFileSync } from 'node:fs';
import { failuresOf, fileProject } from '../support/file-project';
import { expectStatus, MAIN_RUNNERS, fixturesIn } from '../support/project';

const CASES = fixturesIn(__dirname)('binary-files.js');

test.each(MAIN_RUNNERS)('the life of a binary file in %s', (runner) => {
  const reporters = ['default', ['snapsmith/reporter', { obsolete: 'delete' }]];
  const project = fileProject(runner, { 'a.test.js': CASES }, { reporters });
  const hexOf = (file) => readFileSync(project.path(file), 'hex');
  const received = 'data/test/output/out/a.bin';

  const inCi = failuresOf(project, { ci: true });
  expect(inCi.failures['one byte']).toEqual([expect.stringContaining('out/a.bin is missing')]);
  expect(project.exists('out')).toBe(false);

  expectStatus(project.test(), 0);
  for (const kind of ['buffer', 'words', 'view', 'array-buffer', 'blob']) {
    expect(hexOf(`out/${kind}.png`)).toBe('efbbbf8900ff0d0a');
  }
  expect(hexOf('out/empty.png')).toBe('');
  expect(project.exists('out/no.bin')).toBe(false);

  const { failures } = failuresOf(project, { env: { CHANGED: '1' } });
  expect(Object.keys(failures)).toEqual(['one byte', 'a final newline']);
  expect(failures['one byte']![0]).toContain(`What was received is in ${received}.

Stored:   3 bytes, sha256 039058c6f2c0
Received: 3 bytes, sha256 d4b29a968c40
They first differ at offset 2: 0x03 is stored, and 0x04 was received.`);
  expect(failures['a final newline']![0]).toContain('offset 1: 0x0a is stored, and the end of');
  expect([hexOf('out/a.bin'), hexOf(received)]).toEqual(['010203', '010204']);

  expectStatus(project.test({ update: true, env: { CHANGED: '1', REMOVED: '1' } }), 0);
  expect(hexOf('out/a.bin')).toBe('010204');
  expect([received, 'out/gone.bin'].filter((file) => project.exists(file))).toEqual([]);
  expect(project.read('.snapsmith-files.json')).toContain('"out/a.bin": "one byte"');
});

test.each(MAIN_RUNNERS)(
  'Snapshots.toMatchFileSnapshot allows one final newline in %s',
  (runner) => {
    const stored = {
      'one.txt': 'ready\n',
      'resaved.txt': '\ufeffready\r\n',
      'two.txt': 'ready\n\n',
    };
    const project = fileProject(runner, {
      ...stored,
      'a.test.js': `PRELUDE
      expect.extend({ toBeIn(text, path) { return setup.Snapshots.toMatchFileSnapshot.call(this, text, path); } });
      test.each(['one', 'resaved', 'two'])('%s', (name) => { expect('ready').toBeIn(name + '.txt'); });`,
    });
    expect(Object.keys(failuresOf(project).failures)).toEqual(['two']);
    expectStatus(project.test({ update: true }), 0);
    expect(Object.keys(stored).map((file) => project.read(file))).toEqual([
      'ready\n',
      '\ufeffready\r\n',
      'ready',
    ]);
  },
);
