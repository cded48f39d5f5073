#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { CannotRun, Interrupted } from './cannot-run';
import { examine } from './commands/doctor';
import { HELP, readOptions } from './options';
import { progressOn, stylesFor } from './report/terminal';
import { findRunner } from './sources/test-run/find-runner';

function version(): string {
  const manifest = readFileSync(join(__dirname, '..', 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function main(): Promise<number> {
  const { action, runner, json, runnerArgs } = readOptions(process.argv.slice(2));
  if (action !== 'doctor') {
    process.stdout.write(action === 'help' ? HELP : `${version()}\n`);
    return 0;
  }
  const progress = progressOn(process.stderr);
  const report = await examine(findRunner(process.cwd(), runner), runnerArgs, progress).finally(
    () => progress?.(''),
  );
  const { asJson, asText } = await import('./commands/doctor-analysis');
  process.stdout.write(json ? asJson(report) : asText(report, stylesFor(process.stdout)));
  return report.findings.length > 0 ? 1 : 0;
}

function fail(error: unknown): number {
  if (error instanceof Interrupted) return 128 + constants.signals[error.signal];
  const cause = error instanceof CannotRun ? error.message : ((error as Error).stack ?? error);
  process.stderr.write(`snapsmith: ${cause}\n`);
  return 2;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = fail(error);
});
void main()
  .catch(fail)
  .then((code) => (process.exitCode = code));
