import type { RunnerName } from './packages';

/** Which of the words after an option are its values. */
type Values = 'boolean' | 'mode' | 'one' | 'many';

type Options = Record<string, Values | undefined>;

const taking = (values: Values, names: string): Options =>
  Object.fromEntries(names.split(' ').map((name) => [name, values]));

// Options that write, wait, stop early or take the results elsewhere. Lower case, without dashes.
const LEFT_OUT: Record<RunnerName, Options> = {
  jest: {
    ...taking('boolean', 'u updatesnapshot ci watch watchall json notify forceexit skipfilter'),
    ...taking('boolean', 'coverage collectcoverage'),
    ...taking('mode', 'b bail'),
    ...taking('one', 'outputfile testresultsprocessor'),
    ...taking('many', 'reporters'),
  },
  vitest: {
    ...taking('boolean', 'w watch run ui open standalone coverage'),
    ...taking('mode', 'u update'),
    ...taking('one', 'reporter reporters outputfile bail'),
  },
};

// A later run names its files itself, and these would choose among them anew.
const LEFT_OUT_AGAIN: Record<RunnerName, Options> = {
  jest: { ...taking('one', 'shard filter'), ...taking('boolean', 'f onlyfailures') },
  vitest: {},
};

// Options that change only how fast a run is, or what it prints.
const HARMLESS: Options = {
  ...taking('boolean', 'passwithnotests silent verbose color colors cache logheapusage'),
  ...taking('boolean', 'detectopenhandles'),
  ...taking('one', 'maxworkers coveragereporters coveragedirectory collectcoveragefrom'),
};

const IS_VALUE: Record<Values, RegExp> = {
  boolean: /^(?:true|false)$/,
  mode: /^(?:true|false|all|new|none|\d+)$/,
  one: /^[^-]/,
  many: /^[^-]/,
};

/** `runinband` for `run-in-band` and `runInBand`. */
export const plainName = (name: string): string =>
  name.length > 1 ? name.replaceAll('-', '').toLowerCase() : name;

/** Drops these options with their values. Without `u` and `bail`, `-iu --bail 2 a` is `-i a`. */
function without(options: Options, args: readonly string[]): string[] {
  const valuesOf = (name: string): Values | undefined =>
    Object.hasOwn(options, name) ? options[name] : undefined;
  const kept: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index]!;
    if (/^-[a-z]{2,}$/i.test(arg)) {
      const letters = [...arg.slice(1)].filter((letter) => !valuesOf(letter));
      if (letters.length > 0) kept.push(`-${letters.join('')}`);
      continue;
    }
    const [, name = '', section] = /^--?(?:no-)?([\w-]+)(\.[^=]*)?(?:=|$)/.exec(arg) ?? [];
    const values = valuesOf(plainName(name));
    if (!values) kept.push(arg);
    if (!values || arg.includes('=')) continue;
    const isValue = section && section !== '.enabled' ? IS_VALUE.one : IS_VALUE[values];
    while (isValue.test(args[index + 1] ?? '')) {
      index++;
      if (values !== 'many') break;
    }
  }
  return kept;
}

const VITEST_COMMANDS = ['run', 'watch', 'dev'];

/** Those of a script's arguments that could change which snapshots fail. */
export function argumentsThatCount(runner: RunnerName, given: readonly string[]): string[] {
  const kept = without({ ...LEFT_OUT[runner], ...HARMLESS }, given);
  return runner === 'vitest' && VITEST_COMMANDS.includes(kept[0]!) ? kept.slice(1) : kept;
}

/** The user's arguments, made fit for one run that writes nothing. */
export function runnerArguments(
  runner: RunnerName,
  given: readonly string[],
  { isRerun = false } = {},
): string[] {
  const end = given.includes('--') ? given.indexOf('--') : given.length;
  const options = { ...LEFT_OUT[runner], ...(isRerun && LEFT_OUT_AGAIN[runner]) };
  const own = without(options, given.slice(0, end));
  const rest = given.slice(end);
  if (runner === 'jest') {
    const off = ['watch', 'watchAll', 'coverage', 'notify'].map((name) => `--${name}=false`);
    return [...own, '--ci', ...off, '--bail=0', '--forceExit', ...rest];
  }
  const command = own[0] === 'related' ? 'related' : 'run';
  if ([...VITEST_COMMANDS, 'related'].includes(own[0] ?? '')) own.shift();
  return [command, ...own, '--run', '--coverage.enabled=false', ...rest];
}
