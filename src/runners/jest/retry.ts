// Jest's fake timers replace the globals, also before setup files run, but not this module.
import { clearTimeout, setTimeout } from 'node:timers';
import { jest } from '@jest/globals';

export interface Timing {
  interval: number;
  timeout: number;
  /** Nobody waits for the outcome any more. */
  isAbandoned(): boolean;
}

/**
 * Calls `attempt` until it returns true or the time is up, whether or not it ever returns.
 * An attempt that is still running then can tell by `isOver`.
 */
export async function retry(
  { interval, timeout, isAbandoned }: Timing,
  attempt: (isOver: () => boolean) => Promise<boolean>,
): Promise<void> {
  let over = false;
  let deadline: NodeJS.Timeout | undefined;
  let pause: NodeJS.Timeout | undefined;

  const isOver = (): boolean => over || isAbandoned();

  async function loop(): Promise<void> {
    while (!isOver() && !(await attempt(isOver)) && !isOver()) {
      await new Promise((resolve) => (pause = setTimeout(resolve, interval)));
      if (!isOver() && timersAreFake()) jest.advanceTimersByTime(interval);
    }
  }

  try {
    const timeUp = new Promise((resolve) => (deadline = setTimeout(resolve, timeout)));
    await Promise.race([timeUp, loop()]);
  } finally {
    over = true;
    clearTimeout(deadline);
    clearTimeout(pause);
  }
}

export function timersAreFake(): boolean {
  // A test may spy on one of them, or leave one real.
  const timers = [
    globalThis.setTimeout,
    globalThis.clearTimeout,
    globalThis.setInterval,
    globalThis.clearInterval,
  ];
  const modern = timers.some((timer) => Object.hasOwn(timer, 'clock'));
  return modern || [...timers, process.nextTick].every((timer) => jest.isMockFunction(timer));
}
