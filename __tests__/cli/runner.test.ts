import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { findRunner } from '../../src/cli/sources/test-run/find-runner';
import { runnerArguments } from '../../src/cli/sources/test-run/runner-arguments';
import { temporaryFolder } from '../support/project';

describe('the arguments that reach the runner', () => {
  const passed = (runner: 'jest' | 'vitest', given: string, isRerun = false) => {
    const all = runnerArguments(runner, given.split(' '), { isRerun });
    return all
      .slice(
        0,
        all.findIndex((arg) => /^--(?:ci|run)$/.test(arg)),
      )
      .join(' ');
  };

  test.each([
    ['-u a --updateSnapshot --update-snapshot=true b', 'a b'],
    ['-iu --watchAll --watch true --no-ci --ci=false', '-i'],
    ['--reporters default junit -t x --json --outputFile out.json a', '-t x a'],
    ['--bail 2 a --coverage b --constructor', 'a b --constructor'],
    ['--shard 1/2 -f', '--shard 1/2 -f'],
  ])('Jest: %s', (given, kept) => expect(passed('jest', given)).toBe(kept));

  test("Jest's second run chooses its files itself", () => {
    expect(passed('jest', '--shard 1/2 -f a', true)).toBe('a');
  });

  test.each([
    ['-u a --update all -w', 'run a'],
    ['watch a --reporter dot --outputFile.json x.json', 'run a'],
    ['related src/a.ts --coverage.enabled --coverage.reporter html', 'related src/a.ts'],
  ])('Vitest: %s', (given, kept) => expect(passed('vitest', given)).toBe(kept));
});

describe('the runner of a project', () => {
  const installed = (name: string, version: string) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({ version, bin: { [name]: 'bin.js' } }),
  });
  const both = { ...installed('jest', '30.0.0'), ...installed('vitest', '4.0.0') };
  function found(files: Record<string, string | Buffer>, from = '') {
    const root = temporaryFolder();
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(root, name)), { recursive: true });
      fs.writeFileSync(join(root, name), content);
    }
    return findRunner(join(root, from)).name;
  }

  test('is the one that its package uses, where two are installed', () => {
    const script = '{ "scripts": { "test": "vitest run" }, "jest": {} }';
    expect(found({ ...both, 'package.json': script })).toBe('vitest');
    expect(found({ ...both, 'package.json': '{}', 'jest.config.ts': '' })).toBe('jest');
    const member = { 'web/package.json': '{ "devDependencies": { "jest": "30" } }' };
    expect(found({ ...both, ...member, 'package.json': script }, 'web')).toBe('jest');
  });

  test.each(['utf8', 'utf16le'] as const)('is read from a package.json in %s with a BOM', (as) => {
    expect(found({ ...both, 'package.json': Buffer.from('\ufeff{"jest":{}}\r\n', as) })).toBe(
      'jest',
    );
  });

  test('is not guessed', () => {
    expect(() => found({ ...both, 'package.json': '{}' })).toThrow('Choose one with --runner');
    expect(() => found({ 'package.json': '{}' })).toThrow('neither Jest nor Vitest is installed');
    expect(() => found(installed('vitest', '3.1.4'))).toThrow('Vitest 3.1.4 is too old');
  });
});
