// The file system and environment as they were before any test could mock them.
import { builtin, nodeProcess } from '../core/loading/node';
import { usageError } from '../core/options/errors';

/** Names the folder in which `snapsmith/reporter` wants to learn what was used. */
export const USAGE_DIR_VARIABLE = 'SNAPSMITH_USAGE_DIR';

const USED = [
  ...['readFileSync', 'writeFileSync', 'appendFileSync', 'openSync', 'readSync', 'writeSync'],
  ...['closeSync', 'fstatSync', 'statSync', 'lstatSync', 'existsSync', 'realpathSync'],
  ...['mkdirSync', 'renameSync', 'unlinkSync', 'chmodSync', 'readdirSync', 'rmSync', 'utimesSync'],
  ...['chownSync', 'ftruncateSync'],
];

export type Fs = typeof import('node:fs');
type Functions = Record<string, unknown>;

interface Host {
  fs: Fs;
  originals: Functions;
  env: NodeJS.ProcessEnv;
}

const HOST = Symbol.for('snapsmith.host');

/** The setup entries call this as they load. Code that runs later gets what was seen then. */
export function host(): Host {
  return ((globalThis as { [HOST]?: Host })[HOST] ??= capture());
}

function capture(): Host {
  const fs = builtin('node:fs') ?? ({} as Fs);
  const env = nodeProcess()?.env ?? {};
  const originals = Object.fromEntries(USED.map((name) => [name, Reflect.get(fs, name)]));
  const names = Object.keys(env).filter((name) => name.startsWith('SNAPSMITH_'));
  return { fs, originals, env: Object.fromEntries(names.map((name) => [name, env[name]])) };
}

/** Runs `action` on the real disk, whatever a test has done to `fs`. */
export function withRealFs<Result>(action: (fs: Fs) => Result): Result {
  const binding = bindingUnderMockFs();
  if (!binding) return withoutSpies(action);
  const mocked = binding._mockedBinding;
  delete binding._mockedBinding;
  try {
    return withoutSpies(action);
  } finally {
    binding._mockedBinding = mocked;
  }
}

/** The package mock-fs works below `fs`, for as long as Node's binding has this property. */
function bindingUnderMockFs(): { _mockedBinding?: unknown } | undefined {
  // Asking for the binding is deprecated, so first look for the function that mock-fs also swaps.
  if (host().fs.createWriteStream.name === 'createWriteStream') return undefined;
  const binding = (process as { binding?(name: string): Functions }).binding?.('fs');
  return binding?._mockedBinding ? binding : undefined;
}

/** Holding on to the functions isn't enough: they call one another through the module. */
function withoutSpies<Result>(action: (fs: Fs) => Result): Result {
  const { fs, originals } = host();
  const module = fs as unknown as Functions;
  if (USED.every((name) => module[name] === originals[name])) return action(fs);
  const spies = USED.filter((name) => module[name] !== originals[name]).map(
    (name) => [name, module[name]] as const,
  );
  for (const [name] of spies) module[name] = originals[name];
  try {
    return action(fs);
  } finally {
    for (const [name, spy] of spies) module[name] = spy;
  }
}

/** Stops a matcher that reads or writes files, where there are none to reach. */
export function checkDisk(matcher: string): void {
  if (nodeProcess()) return;
  throw usageError(
    `${matcher}() needs the disk, which a test in a browser can't reach. Use expect(value).toMatchSnapshot() or Vitest's own toMatchFileSnapshot() here, or run this test in Node.`,
  );
}
