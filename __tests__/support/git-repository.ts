import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { cleanEnvironment, REPOSITORY, temporaryFolder } from './project';

type Files = Record<string, string | Uint8Array | null>;

const ENVIRONMENT = cleanEnvironment({ GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' });

/** The text of a `.snap` file, as Jest writes it. */
export function snapFile(snapshots: Record<string, string>): string {
  const quoted = (text: string) => `\`${text.replace(/[`\\]|\$\{/g, '\\$&')}\``;
  const entries = Object.entries(snapshots).map(
    ([name, text]) =>
      `exports[${quoted(name)}] = ${quoted(text.includes('\n') ? `\n${text}\n` : text)};\n`,
  );
  return ['// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n', ...entries].join('\n');
}

/** A git repository, in which the built command runs. */
export class GitRepository {
  constructor(readonly root = temporaryFolder()) {
    this.git('init', '--quiet', '--initial-branch=main');
  }

  git(...args: string[]): string {
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    const options = { cwd: this.root, env: ENVIRONMENT, maxBuffer: Infinity };
    return execFileSync('git', [...identity, ...args], options).toString();
  }

  /** `null` removes a file. */
  write(files: Files): this {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.root, name);
      fs.mkdirSync(dirname(path), { recursive: true });
      if (content === null) fs.rmSync(path);
      else fs.writeFileSync(path, content);
    }
    return this;
  }

  commit(files: Files = {}): this {
    this.write(files).git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message=Change');
    return this;
  }

  diff(args: string[] = [], folder = '.') {
    return spawnSync(process.execPath, [join(REPOSITORY, 'dist/cli.cjs'), 'diff', ...args], {
      cwd: join(this.root, folder),
      env: ENVIRONMENT,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
  }

  json(args: string[] = [], folder = '.') {
    const { stdout, stderr } = this.diff(['--json', ...args], folder);
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  }
}
