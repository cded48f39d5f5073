// The ways in which another machine may differ from this one, for `doctor --vary`.
import type { Conditions, Suite } from './run-tests';
import { entry } from './runner-command';
import { readAssignment, scriptSettings } from './test-script';

export type Cause = 'order' | 'zone' | 'locale' | 'clock' | 'folders' | 'colours' | 'chance';

export interface Variation extends Conditions {
  cause: Cause;
}

/** A `test` script that sets one of these has pinned that cause. */
const VARIABLES: Partial<Record<Cause, string[]>> = {
  zone: ['TZ'],
  locale: ['LC_ALL', 'LC_MESSAGES', 'LANG'],
  folders: ['TMPDIR', 'TMP', 'TEMP'],
  colours: ['FORCE_COLOR', 'NO_COLOR'],
};

// A seed at random leaves two tests in their order every other time. These move each of 2 to 5 tests.
const SEEDS = { jest: 92640, vitest: 93532 };
const SEED_OPTION = /(?:^| )--(?:sequence\.)?seed[= ](-?\d+)/;
const KEEPS_ORDER =
  /--no-(?:randomize|sequence\.shuffle)|--(?:randomize|sequence\.shuffle(?:\.tests)?)[= ]false/;

export const COLOURS_OFF: Variation = {
  cause: 'colours',
  env: { FORCE_COLOR: '0', NO_COLOR: '1' },
};
const COLOURS_ON: Variation = { cause: 'colours', env: { FORCE_COLOR: '1', NO_COLOR: undefined } };

/** What the `test` script sets of these variables, as in `TZ=UTC jest`. Every run gets them. */
export function pinnedVariables({ runner }: Pick<Suite, 'runner'>): NodeJS.ProcessEnv {
  const names = Object.values(VARIABLES).flat();
  const assignments = scriptSettings(runner.name)?.variables.map(readAssignment) ?? [];
  // `TZ=$ZONE` is the shell's to fill in, so it stays as it is here.
  return Object.fromEntries(
    assignments
      .filter(([name]) => names.includes(name))
      .map(([name, value]) => [name, value.includes('$') ? process.env[name] : value]),
  );
}

/**
 * One for each cause that the `test` script doesn't pin. They come from outside, as another machine's
 * would, so what a config or a setup file sets wins over them.
 */
export function variationsFor(suite: Suite, temporaryFolder: string): Variation[] {
  const { runner } = suite;
  const args = [...suite.args, ...(scriptSettings(runner.name)?.args ?? [])].join(' ');
  const { NODE_OPTIONS = '', FORCE_COLOR = '0' } = { ...process.env, ...runner.env };
  const isWest = new Date().getTimezoneOffset() > 0;
  const isEnglish = Intl.DateTimeFormat().resolvedOptions().locale.startsWith('en');
  const all: Variation[] = [
    { cause: 'order', seed: Number(SEED_OPTION.exec(args)?.[1] ?? SEEDS[runner.name]) },
    // UTC+14 or UTC-11, where it is most often another day.
    { cause: 'zone', env: { TZ: isWest ? 'Pacific/Kiritimati' : 'Pacific/Pago_Pago' } },
    // LANG is the weakest of the three, so a config may pin any of them.
    {
      cause: 'locale',
      env: {
        LANG: isEnglish ? 'de_DE.UTF-8' : 'en_US.UTF-8',
        LC_ALL: undefined,
        LC_MESSAGES: undefined,
      },
    },
    {
      cause: 'clock',
      env: {
        NODE_OPTIONS: `${NODE_OPTIONS} --require ${JSON.stringify(entry('moved-clock'))}`.trim(),
      },
    },
    { cause: 'folders', temporaryFolder },
    ['0', 'false'].includes(FORCE_COLOR) ? COLOURS_ON : COLOURS_OFF,
  ];
  const pinned = pinnedVariables(suite);
  // Windows takes no locale from the environment.
  const possible = all.filter(({ cause }) => cause !== 'locale' || process.platform !== 'win32');
  return possible.filter(({ cause }) =>
    cause === 'order' ? !KEEPS_ORDER.test(args) : !VARIABLES[cause]?.some((name) => name in pinned),
  );
}

export function combined(variations: readonly Conditions[]): Conditions {
  return variations.reduce((all, one) => ({ ...all, ...one, env: { ...all.env, ...one.env } }), {});
}
