import { spawnSync } from 'node:child_process';
import { CannotRun } from '../../cannot-run';
import { visible } from '../../report/terminal';

interface Answer {
  isOk: boolean;
  output: Buffer;
  problem: string;
}

/** Hooks inherit `GIT_LITERAL_PATHSPECS=1`, under which our pathspecs, such as `:/`, match nothing. */
const PATHSPEC_SETTING = /^GIT_(LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS$/i;

/** Runs git in a folder, without a shell. We use only commands that read. */
export class Repository {
  /** The way from that folder up to the top, such as `../`, and the way back down. */
  readonly up: string;
  readonly down: string;

  constructor(readonly folder: string) {
    const { isOk, output, problem } = this.ask([
      'rev-parse',
      '--is-inside-work-tree',
      '--show-prefix',
    ]);
    const [, down] = /^true\n([^]*)\n$/.exec(output.toString()) ?? [];
    if (!isOk || down === undefined) {
      throw new CannotRun(
        `diff compares git revisions, so run it inside a repository's working tree.${problem && ` Git says: ${problem}`}`,
      );
    }
    this.down = down;
    this.up = down.replace(/[^/]+/g, '..');
  }

  ask(args: readonly string[], input = ''): Answer {
    const { error, status, stdout, stderr } = spawnSync('git', args, {
      cwd: this.folder,
      env: Object.fromEntries(
        Object.entries(process.env).filter(([name]) => !PATHSPEC_SETTING.test(name)),
      ),
      input,
      maxBuffer: Infinity,
    });
    if (status === null) {
      throw new CannotRun(
        `diff needs git on the PATH, and couldn't run it: ${error?.message ?? 'it was stopped'}.`,
      );
    }
    const problem = visible(stderr.toString().trim().split('\n')[0]!);
    return { isOk: status === 0, output: stdout, problem };
  }

  run(args: readonly string[], input?: string): Buffer {
    const { isOk, output, problem } = this.ask(args, input);
    if (!isOk) throw new CannotRun(`git ${args[0]} failed: ${problem}`);
    return output;
  }

  /** The one line that a command prints, or nothing if it fails. */
  line(args: readonly string[]): string | undefined {
    const { isOk, output } = this.ask(args);
    return isOk ? output.toString().trim() : undefined;
  }

  emptyTree(): string {
    return this.run(['hash-object', '-t', 'tree', '--stdin']).toString().trim();
  }

  /** The sizes of blobs by their ids. Those that are missing are left out. */
  sizes(ids: readonly string[]): Map<string, number> {
    if (ids.length === 0) return new Map();
    const output = this.run(['cat-file', '--batch-check'], `${ids.join('\n')}\n`).toString();
    return new Map(
      Array.from(output.matchAll(/^(\w+) blob (\d+)$/gm), ([, id, size]) => [id!, Number(size)]),
    );
  }

  /** The contents of blobs by their ids, from one process. Those that are missing are left out. */
  blobs(ids: readonly string[]): Map<string, Buffer> {
    const blobs = new Map<string, Buffer>();
    if (ids.length === 0) return blobs;
    const output = this.run(['cat-file', '--batch'], `${ids.join('\n')}\n`);
    // Each is `<id> blob <size>\n<content>\n`, or `<id> missing\n`.
    for (let at = 0; at < output.length;) {
      const start = output.indexOf('\n', at) + 1;
      const [id, , size] = output.toString('latin1', at, start - 1).split(' ');
      if (size !== undefined) blobs.set(id!, output.subarray(start, start + Number(size)));
      at = size === undefined ? start : start + Number(size) + 1;
    }
    return blobs;
  }
}
