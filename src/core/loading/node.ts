// The way to Node for code that a browser loads too.
import { requireBuiltin } from './require-builtin';

interface Builtins {
  'node:crypto': typeof import('node:crypto');
  'node:fs': typeof import('node:fs');
  'node:os': typeof import('node:os');
  'node:path': typeof import('node:path');
  'node:url': typeof import('node:url');
  'node:util': typeof import('node:util');
  'node:vm': typeof import('node:vm');
}

/** Node's `process`, or `undefined` in a browser, also where a page has an imitation of it. */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis as { process?: NodeJS.Process };
  return process?.versions?.node ? process : undefined;
}

/** One of Node's modules, past `jest.mock` and `vi.mock`, or `undefined` in a browser. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  return (nodeProcess()?.getBuiltinModule?.(name) ?? requireBuiltin(name)) as Builtins[Name];
}

/** Only inside Jest, which answers this request itself and loads no file for it. */
export function jestGlobals(): unknown {
  return requireBuiltin('@jest/globals');
}
