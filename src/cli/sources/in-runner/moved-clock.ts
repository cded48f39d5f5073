// Loaded through NODE_OPTIONS, so the runner, its workers and what the tests start agree on the date.
import vm from 'node:vm';

/** 402 days, 7 hours and 23 minutes: another year, month, day of the week and time of day. */
const SHIFT_MS = ((402 * 24 + 7) * 60 + 23) * 60_000;

/** Its source runs in other contexts too, so it uses nothing from outside. */
function moveDate(shift: number): void {
  const RealDate = Date;
  const realNow = Date.now;
  const now = (): number => realNow() + shift;
  // A proxy keeps `instanceof`, the class's name and its subclasses working.
  const MovedDate = new Proxy(RealDate, {
    construct: (_, args, target) =>
      Reflect.construct(RealDate, args.length > 0 ? args : [now()], target),
    apply: () => String(new RealDate(now())),
  });
  RealDate.now = now;
  RealDate.prototype.constructor = MovedDate;
  globalThis.Date = MovedDate;
  // For the masks of this run's dates, in text/this-run.ts.
  Reflect.set(globalThis, Symbol.for('snapsmith.clockShift'), shift);
}

export function moveClock(): void {
  moveDate(SHIFT_MS);
  // Each of Jest's test files, and each window of jsdom, has a `Date` of its own.
  const { createContext } = vm;
  vm.createContext = (...args) => {
    const isNew = typeof args[0] !== 'object' || !vm.isContext(args[0]);
    const context = createContext(...args);
    if (isNew) vm.runInContext(`(${moveDate})(${SHIFT_MS})`, context);
    return context;
  };
}
