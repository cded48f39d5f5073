import { describe } from '../../core/options/errors';
import { STATE_NAMES, normalizeText, type StateName, type StateValue } from '../tree';
import type { NodeEntry, Pattern } from './template';

export type Fail = (problem: string, offset: number) => never;

export const QUOTED_NAME = /"(?:[^"\\]|\\[^])*"/y;
export const REGEX_NAME = /\/(?:[^/\\[]|\\[^]|\[(?:[^\]\\]|\\[^])*\])*\//y;
const STATE = /\[\s*([a-z]*)\s*(?:=\s*([^\s\]]*)\s*)?\]/iy;
const VALUES_BESIDE_BOOLEANS: Record<string, string[]> = {
  checked: ['mixed'],
  pressed: ['mixed'],
  invalid: ['grammar', 'spelling'],
};

/** Reads `role "name" [state] [state=value]`. `fail` gets an offset into `key`. */
export function parseKey(key: string, fail: Fail): Pick<NodeEntry, 'role' | 'name' | 'states'> {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(key);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const skipSpaces = (): unknown => take(/\s*/y);

  skipSpaces();
  const role = take(/[a-z]+/iy)?.[0] ?? fail('An entry starts with a role, such as button.', at);
  skipSpaces();

  let name: Pattern | undefined;
  const nameStart = at;
  if (key[at] === '"') {
    name = quotedName(take(QUOTED_NAME)?.[0] ?? fail('The name has no closing ".', at));
  } else if (key[at] === '/') {
    const source = take(REGEX_NAME)?.[0] ?? fail('The regex has no closing /.', at);
    try {
      name = { regex: new RegExp(source.slice(1, -1)), source };
    } catch (error) {
      fail(`${(error as Error).message}.`, nameStart);
    }
    if (/[a-z]/i.test(key[at] ?? '')) {
      fail('A regex takes no flags, and a slash inside it is written \\/.', at);
    }
  }

  const states: NodeEntry['states'] = {};
  for (skipSpaces(); at < key.length; skipSpaces()) {
    const start = at;
    const [, state = '', value = 'true'] =
      take(STATE) ??
      fail(`Unexpected ${describe(key.slice(at))}. An entry reads: role "name" [state].`, at);
    // Playwright accepts [active] and doesn't check it.
    if (state === 'active') continue;
    states[state as StateName] = stateValue(state, value, (problem) => fail(problem, start));
  }
  return { role, name, states };
}

/** An empty name leaves the name free. */
function quotedName(source: string): Pattern | undefined {
  const text = source
    .slice(1, -1)
    .replace(/\\(?:u([\da-f]{4})|([^]))/g, (_, hex?: string, character?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : character === 'b' ? '\b' : character!,
    );
  const name = normalizeText(text);
  return name ? { literal: name, source } : undefined;
}

function stateValue(state: string, value: string, fail: (problem: string) => never): StateValue {
  if (!STATE_NAMES.includes(state as StateName)) {
    fail(`There is no state [${state}]. The states are ${STATE_NAMES.join(', ')}.`);
  }
  if (state === 'level') {
    return /^\d+$/.test(value) ? Number(value) : fail('[level] needs a number, as in [level=2].');
  }
  const values = ['true', 'false', ...(VALUES_BESIDE_BOOLEANS[state] ?? [])];
  if (!values.includes(value)) {
    fail(`[${state}] can be ${values.join(' or ')}, but not ${describe(value)}.`);
  }
  return value === 'true' || (value !== 'false' && value);
}
