// How tests tell `snapsmith/reporter`, in another process, which files they used.
import { path, shortHash, uniqueName } from './builtins';
import { host, USAGE_DIR_VARIABLE, withRealFs } from './host';

export interface Usage {
  testFile: string;
  /** The test's titles, joined by spaces. Empty where the runner can't tell the test. */
  test: string;
  /** Absolute. */
  file: string;
  /** Stands for the content, where that is known. */
  hash?: string;
}

/** One run of a test file vouches that it logs each file it uses. Without this, silence says nothing. */
export interface Recording {
  testFile: string;
  /** Tests that pass by throwing, where the runner's results don't say so. */
  failing: string[];
}

export interface Log {
  usages: Usage[];
  recordings: Recording[];
}

let logName: string | undefined;

export function isReporterListening(): boolean {
  return Boolean(host().env[USAGE_DIR_VARIABLE]);
}

export function logUsage(usage: Usage, content?: Buffer): void {
  if (isReporterListening()) append(content ? { ...usage, hash: shortHash(content) } : usage);
}

export function logRecording(recording: Recording): void {
  if (isReporterListening()) append(recording);
}

function append(entry: Usage | Recording): void {
  const log = path.join(host().env[USAGE_DIR_VARIABLE]!, (logName ??= uniqueName()));
  withRealFs((fs) => fs.appendFileSync(log, `${JSON.stringify(entry)}\n`));
}

/** Reads what was logged in `folder`, and empties it for the next run. */
export function takeLog(folder: string): Log {
  const { fs } = host();
  const entries = fs.readdirSync(folder).flatMap((name) => {
    const lines = fs.readFileSync(path.join(folder, name), 'utf8').split('\n');
    fs.unlinkSync(path.join(folder, name));
    return lines.slice(0, -1).map((line) => JSON.parse(line) as Usage | Recording);
  });
  return {
    usages: entries.filter((entry) => 'file' in entry),
    recordings: entries.filter((entry) => 'failing' in entry),
  };
}
