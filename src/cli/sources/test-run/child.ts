import { spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { CannotRun, Interrupted } from '../../cannot-run';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const GRACE_MS = 2000;
const HAS_GROUPS = process.platform !== 'win32';

/** Runs Node without a shell, with its output in `log`. A signal ends it, and its workers too. */
export function runNode(args: string[], env: NodeJS.ProcessEnv, log: string): Promise<string> {
  const output = openSync(log, 'w');
  const child = spawn(process.execPath, args, {
    env,
    stdio: ['ignore', output, output],
    detached: HAS_GROUPS,
  });
  closeSync(output);

  const kill = (signal: NodeJS.Signals): void => {
    try {
      process.kill(HAS_GROUPS ? -child.pid! : child.pid!, signal);
    } catch {
      // It has ended already.
    }
  };
  let stoppedBy: NodeJS.Signals | undefined;
  const stop = (signal: NodeJS.Signals): void => {
    kill(stoppedBy ? 'SIGKILL' : 'SIGTERM');
    stoppedBy ??= signal;
    setTimeout(() => kill('SIGKILL'), GRACE_MS).unref();
  };
  for (const signal of SIGNALS) process.on(signal, stop);

  return new Promise<string>((resolve, reject) => {
    child.on('error', (error) => reject(new CannotRun(`couldn't start Node: ${error.message}`)));
    child.on('exit', (code, signal) => {
      if (!stoppedBy) return resolve(signal ? `the signal ${signal}` : `exit code ${code}`);
      // A worker in an endless loop outlives the runner.
      kill('SIGKILL');
      reject(new Interrupted(stoppedBy));
    });
  }).finally(() => SIGNALS.forEach((signal) => process.off(signal, stop)));
}
