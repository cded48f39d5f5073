import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOCTOR_DIR_VARIABLE } from '../../files/doctor-record';
import { EVENTS_FILE, PLAN_FILE, type Plan, type RunEvent, type TestError } from '../protocol';

const inFolder = (name: string): string => join(process.env[DOCTOR_DIR_VARIABLE]!, name);

export function readPlan(): Plan {
  return JSON.parse(readFileSync(inFolder(PLAN_FILE), 'utf8')) as Plan;
}

export function tell(event: RunEvent): void {
  appendFileSync(inFolder(EVENTS_FILE), `${JSON.stringify(event)}\n`);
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
