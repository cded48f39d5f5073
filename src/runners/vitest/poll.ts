// Vitest doesn't call a matcher when the polled function throws, yet that breaks "two in a row".
import { expect } from 'vitest';
import { interruptPoll } from './stored-snapshot';

const WATCHED = Symbol.for('snapsmith.watched');

type Poll = (fn: unknown, options?: object) => unknown;
type Polled = (this: object, ...args: unknown[]) => unknown;

/** Vitest calls the function with the assertion as `this`. */
function watched(fn: Polled): Polled {
  return async function (...args) {
    try {
      return await fn.apply(this, args);
    } catch (thrown) {
      interruptPoll(this);
      throw thrown;
    }
  };
}

function watching(poll: Poll): Poll {
  return (fn, options) => poll(typeof fn === 'function' ? watched(fn as Polled) : fn, options);
}

/** A new `expect` is given its `poll` only after this. */
function watch(owner: { poll?: Poll }): void {
  if (WATCHED in owner) return;
  let poll = owner.poll && watching(owner.poll);
  Object.defineProperty(owner, WATCHED, {});
  Object.defineProperty(owner, 'poll', {
    configurable: true,
    enumerable: true,
    get: () => poll,
    set: (given: Poll) => (poll = watching(given)),
  });
}

/** Covers the global `expect`, and each test's own, which Vitest enters in a private map. */
export function watchPolls(): void {
  watch(expect as { poll?: Poll });
  const states = Reflect.get(globalThis, Symbol.for('matchers-object')) as
    WeakMap<object, unknown> | undefined;
  if (!states || WATCHED in states) return;
  const enter = states.set.bind(states);
  Object.defineProperty(states, WATCHED, {});
  states.set = (owner, state) => {
    watch(owner);
    return enter(owner, state);
  };
}
