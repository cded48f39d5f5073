import { usageError } from '../options/errors';

/** Several times what the runners' own printers manage on a default stack. */
export const MAX_DEPTH = 10_000;

/** Works on one container. It yields the task of each container inside, and gets its result. */
export type Task<Result> = Generator<Task<Result>, Result, Result>;

export function tooDeep(cause?: unknown): Error {
  return usageError(
    `the value is nested too deeply to print (the limit is ${MAX_DEPTH} levels, fewer inside ` +
      'another serializer). Snapshot a part of it, or cut the branch with removeProperty().',
    { cause },
  );
}

/** Runs nested tasks on a stack of its own, so that depth does not use up the call stack. */
export function walk<Result>(root: Task<Result>): Result {
  const waiting: Task<Result>[] = [];
  let task = root;
  let step = task.next();
  for (;;) {
    if (!step.done) {
      if (waiting.push(task) >= MAX_DEPTH) throw tooDeep();
      task = step.value;
      step = task.next();
    } else if (waiting.length === 0) {
      return step.value;
    } else {
      task = waiting.pop()!;
      step = task.next(step.value);
    }
  }
}
