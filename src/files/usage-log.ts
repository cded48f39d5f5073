// How tests tell `snapsmith/reporter`, in another process, which files they used.
import { path, shortHash, uniqueName } from './builtins';
import { host, USAGE_DIR_VARIABLE, withRealFs } from './host';

export interface Usage {
  testFile: string;
  /** The test's titles, joined by spaces. */
  test: string;
  /** Absolute. Without it, the entry says that the test ended early, as it was expected to. */
  file?: string;
  /** Stands for the content, where that is known. */
  hash?: string;
}

let logName: string | undefined;

export function logUsage(usage: Usage, content?: Buffer): void {
  const folder = host().env[USAGE_DIR_VARIABLE];
  if (!folder) return;
  const line = JSON.stringify(content ? { ...usage, hash: shortHash(content) } : usage);
  const log = path.join(folder, (logName ??= uniqueName()));
  withRealFs((fs) => fs.appendFileSync(log, `${line}\n`));
}

/** Reads what was logged in `folder`, and empties it for the next run. */
export function takeUsages(folder: string): Usage[] {
  const { fs } = host();
  return fs.readdirSync(folder).flatMap((name) => {
    const lines = fs.readFileSync(path.join(folder, name), 'utf8').split('\n');
    fs.unlinkSync(path.join(folder, name));
    return lines.slice(0, -1).map((line) => JSON.parse(line) as Usage);
  });
}
