import fs from 'node:fs';
import { join } from 'node:path';
import { host } from '../../src/files/host';
import { record } from '../../src/files/store';
import { temporaryFolder } from '../support/project';

let folder: string;
let file: string;
let fileRun: object;
beforeEach(() => {
  folder = temporaryFolder();
  file = join(folder, 'a.txt');
  fileRun = {};
});

const take = (text, caller = {}, snapshot = {}) =>
  record({ matcher: 'm', format: 'text', file, content: text, ...snapshot }, {
    ...{ fileRun, updateMode: 'new', testName: 't', identity: {}, attempt: 0 },
    ...caller,
  } as never);
const stored = () => fs.readFileSync(file, 'utf8');

test('an empty file is a snapshot', () => {
  fs.writeFileSync(file, '');
  expect(take('a')).toMatchObject({ kind: 'differs', expected: '' });
  expect(stored()).toBe('');
});

test('-u leaves a file that matches as it was saved', () => {
  fs.writeFileSync(file, 'a\r\n');
  expect(take('a\n', { updateMode: 'all' })).toEqual({ kind: 'matched' });
  expect(stored()).toBe('a\r\n');
});

test('an update goes through a link and keeps the mode', () => {
  const target = join(folder, 'target');
  fs.writeFileSync(target, 'old', { mode: 0o700 });
  fs.symlinkSync(target, file);
  const { mode } = fs.statSync(target);
  take('new', { updateMode: 'all' });
  expect([fs.readFileSync(target, 'utf8'), fs.statSync(target).mode]).toEqual(['new', mode]);
});

test('a disk that fills up leaves the old file whole', () => {
  fs.writeFileSync(file, 'old');
  const { originals } = host();
  const write = fs.writeFileSync;
  originals.writeFileSync = (path, text) => {
    write(path, text.slice(0, 1));
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  };
  try {
    expect(() => take('new', { updateMode: 'all' })).toThrow(
      `couldn't write ${file}, and left it as it was (no space left on device). Free some disk space.`,
    );
  } finally {
    originals.writeFileSync = write;
  }
  expect(fs.readdirSync(folder)).toEqual(['a.txt']);
  expect(stored()).toBe('old');
});

/** Runs `action` while the store sees other functions of `fs`. */
function withDisk(functions, action) {
  const { originals } = host();
  const real = { ...originals };
  Object.assign(originals, functions);
  try {
    action();
  } finally {
    Object.assign(originals, real);
  }
}

const failWith = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

describe('an update keeps the owner', () => {
  // Only root can give the file to someone else.
  const asRoot = process.getuid?.() === 0 ? test : test.skip;

  asRoot.each([
    ['as root', {}],
    ["where it can't give a file away", { chownSync: failWith('EPERM') }],
  ])('%s', (_, functions) => {
    fs.writeFileSync(file, 'old');
    fs.chownSync(file, 1234, 5678);
    withDisk(functions, () => take('new', { updateMode: 'all' }));
    expect(fs.statSync(file)).toMatchObject({ uid: 1234, gid: 5678 });
    expect([stored(), fs.readdirSync(folder)]).toEqual(['new', ['a.txt']]);
  });
});

describe('a file with a hard link', () => {
  const contents = () =>
    fs.readdirSync(folder).map((name) => fs.readFileSync(join(folder, name), 'utf8'));
  const update = (text) => () => take(text, { updateMode: 'all' });
  beforeEach(() => {
    fs.writeFileSync(file, 'old');
    fs.linkSync(file, join(folder, 'link'));
  });

  test.each(['', 'something longer'])('gets %j under both names', (text) => {
    update(text)();
    expect(contents()).toEqual([text, text]);
  });

  test('gets its old content back after a write that fails', () => {
    const ftruncateSync = jest.fn(fs.ftruncateSync).mockImplementationOnce(failWith('ENOSPC'));
    withDisk({ ftruncateSync }, () => expect(update('longer')).toThrow('left it as it was'));
    expect(contents()).toEqual(['old', 'old']);
  });

  test('has it in a backup if that fails too', () => {
    withDisk({ ftruncateSync: failWith('EIO') }, () =>
      expect(update('longer')).toThrow(/What it held is in .*a\.txt\.snapsmith-.*\.bak/),
    );
    expect(contents()[1]).toBe('old');
  });
});

test('a folder in the place of the file is named as the cause', () => {
  fs.mkdirSync(file);
  expect(() => take('a')).toThrow('A folder has that name');
});

test('a path may be claimed again only with the same content', () => {
  take('a');
  expect(take('a').kind).toBe('matched');
  expect(take('b', { updateMode: 'all' }, { file: join(folder, 'A.txt') }).kind).toBe('claimed');
  expect(fs.readdirSync(folder)).toEqual(['a.txt']);
});

test('a retry starts from what was stored before the first attempt', () => {
  const identity = {};
  fs.writeFileSync(file, 'old');
  expect(take('flaky', { identity, updateMode: 'all' }).kind).toBe('updated');
  expect(take('old', { identity, updateMode: 'all', attempt: 1 }).kind).toBe('matched');
  expect(stored()).toBe('old');
  expect(take('other', { identity, updateMode: 'all', attempt: 1 }).kind).toBe('claimed');
});

test.each([1, 65_535, 65_536, 65_537, 131_072])('the last of %i bytes counts', (size) => {
  const text = 'a'.repeat(size);
  fs.writeFileSync(file, text);
  const kinds = [text, `${text}a`, text.slice(1), `${text.slice(1)}b`].map(
    (received) => take(received, { fileRun: {} }).kind,
  );
  expect(kinds).toEqual(['matched', 'differs', 'differs', 'differs']);
});

test('output files get what was received, whichever of them were there before', () => {
  const outputs = ['new/a', 'new/b', 'stale', 'same', 'new/c', 'other/d', 'new/a'];
  fs.writeFileSync(join(folder, 'stale'), 'something longer');
  fs.writeFileSync(join(folder, 'same'), '3');
  const written = outputs.map((name, index) => {
    const outputFile = join(folder, name);
    take(String(index), { fileRun: {} }, { outputFile });
    return fs.readFileSync(outputFile, 'utf8');
  });
  expect(written.join('')).toBe('0123456');
});

test('a retry puts back the very bytes that were stored', () => {
  const [identity, saved] = [{}, Buffer.from('\ufeffold\r\n', 'utf16le')];
  fs.writeFileSync(file, saved);
  take('flaky\n', { identity, updateMode: 'all' });
  take('old\n', { identity, updateMode: 'all', attempt: 1 });
  expect(fs.readFileSync(file)).toEqual(saved);
});
