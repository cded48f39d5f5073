// React's `useId` counts in base 32, so now and then an id spells a word: `:red:`, or `radio-red`
// once a library has taken the colons off. The tables leave words alone. Only React itself can tell
// that it made one, by the hooks of the components that are mounted.
import { fiberOf, type Fiber, type Hook } from '../react-fiber';
import type { Survey } from '../survey';

/** What may be a counter without a digit: the `red` of `:red:` and of `menured`. */
const WORD = /r_?[a-v]{2,3}(?![A-Za-z\d])/g;
/** Each word costs a search of the whole id. */
const MAX_ID_LENGTH = 200;

/** Such as `red` for `:red:` and `_r_ed_`. A string or a clone has no fibers, but the document may. */
function mountedIds(survey: Survey): Set<string> {
  const page = (globalThis as { document?: Document }).document;
  const fibers = new Set<Fiber>();
  for (const element of [...survey.elements, ...(page?.querySelectorAll('*') ?? [])]) {
    let fiber = fiberOf(element as object);
    for (; fiber && !fibers.has(fiber); fiber = fiber.return) fibers.add(fiber);
  }
  const ids = new Set<string>();
  for (const { type, memoizedState } of fibers) {
    // A class keeps its own state there.
    if (type?.prototype?.isReactComponent) continue;
    for (let hook: Hook | undefined = memoizedState; hook; hook = hook.next) {
      if (typeof hook.memoizedState !== 'string') continue;
      const counter = /^[:«_]r_?([a-v]+)[:»_]$/.exec(hook.memoizedState)?.[1];
      if (counter) ids.add(`r${counter}`);
    }
  }
  return ids;
}

/** The positions of the last letters of the words that may be counters. */
export function wordEndsIn(id: string): number[] {
  const ends: number[] = [];
  if (id.length <= MAX_ID_LENGTH) while (WORD.test(id)) ends.push(WORD.lastIndex - 1);
  return ends;
}

/** Whether a text such as `radio-red` ends with the counter of a component that is mounted. */
export function isMadeByReact(text: string, survey: Survey): boolean {
  const mounted = survey.once(mountedIds, () => mountedIds(survey));
  const bare = text.replaceAll('r_', 'r');
  return mounted.has(bare.slice(-3)) || mounted.has(bare.slice(-4));
}
