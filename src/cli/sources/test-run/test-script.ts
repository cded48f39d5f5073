// We start the runner ourselves, so whatever the project's `test` script adds is missing.
import { visible } from '../../report/terminal';
import { foldersFrom, manifestIn, type RunnerName } from './packages';
import { argumentsThatCount, plainName } from './runner-arguments';

/** What a script such as `TZ=UTC jest -c unit.js` sets. */
interface Settings {
  variables: string[];
  /** Node's own, as in `node --experimental-vm-modules node_modules/jest/bin/jest.js`. */
  nodeFlags: string[];
  /** What else starts the runner, such as `dotenv -e .env.test --`. */
  wrapper: string[];
  args: string[];
}

const WORD = /&&|\|\||[;|&]|(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s;|&"'\\])+/gs;
const SEPARATOR = /^(?:&&|\|\||[;|&])$/;
const ASSIGNMENT = /^[A-Za-z_]\w*=/;
const LAUNCHER = /^(?:cross-env(?:-shell)?|env|export|set|npx|npm|pnpm|yarn|bunx|exec|node|--)$/;
const MANAGER = /^(?:npm|pnpm|yarn|bun|run-s|run-p|npm-run-all)$/;
// The runners set the first themselves, and the others change no result.
const HARMLESS_VARIABLE = /^(?:NODE_ENV=test$|CI=|NODE_NO_WARNINGS=|DEBUG_PRINT_LIMIT=)/;

// Without these, tests still run, but may receive other values.
const SHAPES_VALUES =
  /^(?:config|root|rootdir|mode|env|environment|testenvironment|dom|globals|setup)/;
const LONG_NAMES: Record<string, string> = {
  c: 'config',
  i: 'runinband',
  r: 'root',
  t: 'testnamepattern',
  w: 'maxworkers',
};

const unquoted = (word: string): string => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2');
const quoted = (word: string): string =>
  /^[\w.,:=@/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** What the nearest `test` script sets, if it starts this runner. */
export function scriptSettings(runner: RunnerName, cwd = process.cwd()): Settings | undefined {
  const folder = [...foldersFrom(cwd)].find((one) => manifestIn(one));
  return settingsOf(runner, (folder && manifestIn(folder)?.scripts) || {}, ['test']);
}

/** `['TZ', 'UTC']` for `TZ="UTC"`. */
export function readAssignment(word: string): [name: string, value: string] {
  const [, name, value] = /^(\w+)=(.*)$/s.exec(unquoted(word))!;
  return [name!, value!];
}

/**
 * Names what the `test` script sets and this run went without, if anything. After a run in which
 * the tests `worked`, it names only what could make a snapshot differ.
 */
export function unusedScriptSettings(
  runner: RunnerName,
  args: readonly string[],
  { cwd = process.cwd(), env = process.env, worked = false, argv = process.argv.slice(2) } = {},
): string | undefined {
  const settings = scriptSettings(runner, cwd);
  if (!settings) return undefined;
  const nodeOptions = (env.NODE_OPTIONS ?? '').split(/\s+/);
  const nodeFlags = settings.nodeFlags.some((flag) => !nodeOptions.includes(unquoted(flag)))
    ? [`NODE_OPTIONS="${settings.nodeFlags.map(unquoted).join(' ')}"`]
    : [];
  const variables = [...settings.variables.filter((word) => !isSet(word, env)), ...nodeFlags];
  const before = [
    ...variables.filter((word) => !worked || !hasOnlyNodeSwitches(word)),
    ...settings.wrapper,
  ];
  const given = new Set(args.flatMap(plainParts));
  const after = optionsIn(argumentsThatCount(runner, settings.args))
    .filter((words) => {
      const parts = words.map(unquoted).flatMap(plainParts);
      const matters = !worked || (words[0]!.startsWith('-') && SHAPES_VALUES.test(parts[0]!));
      return matters && !parts.every((part) => given.has(part));
    })
    .flat();
  if (before.length + after.length === 0) return undefined;
  const dashes = after.length > 0 && !argv.includes('--') ? ['--'] : [];
  const command = [...before, 'npx snapsmith', ...argv.map(quoted), ...dashes, ...after].join(' ');
  return `Your "test" script has settings that this run went without. To use them, run:\n  ${visible(command)}`;
}

/** `['config', 'a.js']` for `-c=a.js`, and `['runinband']` for `-i` and `--run-in-band`. */
function plainParts(word: string): string[] {
  const [, name, value] = /^--?([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
  if (name === undefined) return [word];
  const long = name.length === 1 ? (LONG_NAMES[name] ?? name) : plainName(name);
  return value === undefined ? [long] : [long, value];
}

/** `NODE_OPTIONS=--experimental-vm-modules` lets tests run, and changes no value. */
function hasOnlyNodeSwitches(assignment: string): boolean {
  const [name, value] = readAssignment(assignment);
  const isSwitch = (flag: string): boolean =>
    /^(?:\$|--(?:experimental-vm|max.old|no-warn))/.test(flag);
  return name === 'NODE_OPTIONS' && value.split(/\s+/).every(isSwitch);
}

function isSet(assignment: string, env: NodeJS.ProcessEnv): boolean {
  const [name, value] = readAssignment(assignment);
  const actual = env[name];
  if (HARMLESS_VARIABLE.test(unquoted(assignment))) return true;
  // `$NAME` is the shell's to fill in.
  const parts = value.split(/\s+/).filter((part) => !part.includes('$'));
  return actual !== undefined && parts.every((part) => actual.split(/\s+/).includes(part));
}

/** Each option with the words that follow it. */
function optionsIn(words: readonly string[]): string[][] {
  const options: string[][] = [];
  for (const word of words) {
    if (word.startsWith('-') || options.length === 0) options.push([word]);
    else options.at(-1)!.push(word);
  }
  return options;
}

/** Follows the script that `trail` ends in, and those that it runs, to the runner's command. */
function settingsOf(
  runner: RunnerName,
  scripts: Record<string, unknown>,
  trail: readonly string[],
): Settings | undefined {
  const script = scripts[trail.at(-1)!];
  const isRunner = new RegExp(`(?:^|[\\\\/])${runner}(?:\\.[cm]?js)?$`);
  const exported: string[] = [];
  for (const words of commandsIn(typeof script === 'string' ? script : '')) {
    const start = words.findIndex((word) => isRunner.test(unquoted(word)));
    const head = start < 0 ? words : words.slice(0, start);
    const variables = [...exported, ...head.filter((word) => ASSIGNMENT.test(word))];
    if (start >= 0) {
      const rest = head.filter((word) => !ASSIGNMENT.test(word));
      const node = rest.includes('node') ? rest.indexOf('node') : rest.length;
      const wrapper = rest.slice(0, node);
      const isWrapped = wrapper.some((word) => !LAUNCHER.test(word));
      const nodeFlags = rest.slice(node + 1);
      return {
        variables,
        nodeFlags,
        wrapper: isWrapped ? wrapper : [],
        args: words.slice(start + 1),
      };
    }
    if (/^(?:export|set)$/.test(words[0]!)) exported.splice(0, Infinity, ...variables);
    const manager = words.findIndex((word) => MANAGER.test(word));
    for (const [index, name] of words.entries()) {
      if (manager < 0 || index <= manager || trail.includes(name)) continue;
      const inner = Object.hasOwn(scripts, name) && settingsOf(runner, scripts, [...trail, name]);
      if (!inner) continue;
      const passed = words[manager]!.includes('run-') ? [] : words.slice(index + 1);
      const args = [...inner.args, ...passed.filter((word) => word !== '--')];
      return { ...inner, variables: [...variables, ...inner.variables], args };
    }
  }
  return undefined;
}

function commandsIn(script: string): string[][] {
  const commands: string[][] = [[]];
  for (const word of script.replace(/\s\d?>+&?\s*\S+/g, '').match(WORD) ?? []) {
    if (SEPARATOR.test(word)) commands.push([]);
    else commands.at(-1)!.push(word);
  }
  return commands.filter((words) => words.length > 0);
}
