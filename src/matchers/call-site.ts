import { usageError } from '../core/options/errors';

/**
 * An error whose stack leads to the assertion in the test file. `marker` names the function
 * through which the runner calls a matcher: after an `await` it is gone from the stack, and the
 * runner would write the snapshot into whichever file it finds there.
 */
export function callSite(caller: string, marker: string): Error {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  const site = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  if (site.stack?.includes(marker)) return site;
  throw usageError(
    `${caller}() can't find the assertion in the test file. An async matcher must call captureCallSite(this) before its first await.`,
  );
}
