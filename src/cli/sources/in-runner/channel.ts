import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { EVENTS_FILE, type Plan, type RunEvent, type TestError } from '../protocol';

export async function waitForPlannedStart({ notBefore = 0 }: Plan): Promise<void> {
  while (Date.now() < notBefore) await sleep(notBefore - Date.now());
}

export function sendEvent({ folder }: Plan, event: RunEvent): void {
  appendFileSync(join(folder, EVENTS_FILE), `${JSON.stringify(event)}\n`);
}

/** An error that stops the runner. The command shows its message, without the runner's output. */
export function refusal(plan: Plan, message: string): Error {
  sendEvent(plan, { type: 'refusal', message });
  return new Error(message);
}

export function testError(
  message: unknown,
  { expected, actual }: { expected?: unknown; actual?: unknown } = {},
): TestError {
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined;
  return { message: String(message), expected: text(expected), actual: text(actual) };
}

export function isOwnSetupFile(file: string): boolean {
  return !/[\\/]node_modules[\\/]/.test(file);
}
