import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DOCTOR_DIR_VARIABLE } from '../../../files/doctor-record';
import { EVENTS_FILE, PLAN_FILE, type Plan, type RunEvent, type TestError } from '../protocol';

const inFolder = (name: string): string => join(process.env[DOCTOR_DIR_VARIABLE]!, name);

export function readPlan(): Plan {
  return JSON.parse(readFileSync(inFolder(PLAN_FILE), 'utf8')) as Plan;
}

export async function waitForPlannedStart(): Promise<void> {
  const { notBefore = 0 } = readPlan();
  while (Date.now() < notBefore) await sleep(notBefore - Date.now());
}

export function tell(event: RunEvent): void {
  appendFileSync(inFolder(EVENTS_FILE), `${JSON.stringify(event)}\n`);
}

/** An error that stops the runner. The doctor shows its message, without the runner's output. */
export function refusal(message: string): Error {
  tell({ type: 'refusal', message });
  return new Error(message);
}

export function testError(
  message: unknown,
  { expected, actual }: { expected?: unknown; actual?: unknown } = {},
): TestError {
  const hasTexts = typeof expected === 'string' && typeof actual === 'string';
  return { message: String(message), ...(hasTexts && { expected, actual }) };
}

export function isOwnSetupFile(file: string): boolean {
  return !/[\\/]node_modules[\\/]/.test(file);
}
