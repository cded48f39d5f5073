/** @jest-environment jsdom */
import * as snapsmith from '../../../src';
import { NOISE_KINDS, VALUE_KINDS } from '../../../src/cli/doctor/masks/noise-kinds';
import { codeOf, rulesOf } from '../../../src/cli/doctor/masks/calls';
import { STABLE_PARTS } from '../../../src/presets/stable';
import { day, examine, failing, html, pick, uuid } from './support';

const ALL = [...NOISE_KINDS, ...Object.values(VALUE_KINDS)];

test('each part of stable() is known, and is suggested as it prints in the latest edition', () => {
  const hasOneEdition = ['stripAnsi', 'printWrappers', 'printReactElements'];
  for (const { create } of STABLE_PARTS.filter(({ until }) => !until)) {
    const { mask, narrower = mask } = ALL.find((kind) => kind.mask.factory === create) ?? {};
    const args = hasOneEdition.includes(create.name) ? [] : [{ edition: 3 }];
    expect([create.name, narrower?.args]).toEqual([create.name, args]);
  }
});

test('each exported mask is known', () => {
  // These have no shape of their own. The doctor learns their arguments, or they hide no noise.
  const others = ['maskSecrets', 'removeAttributes', 'removeLines', 'removeProperty'];
  const masks = Object.keys(snapsmith).filter((name) =>
    /^(?:mask|normalize|remove|sort|strip)[A-Z]/.test(name),
  );
  const known = ALL.map(({ mask }) => mask.name);
  expect(masks.filter((name) => !known.includes(name) && !others.includes(name))).toEqual([]);
  for (const { mask } of ALL) {
    expect(snapsmith[mask.name as keyof typeof snapsmith]).toBe(mask.factory);
    expect(rulesOf(mask)).not.toEqual([]);
  }
});

const SAMPLES: Record<string, (run: number) => unknown> = {
  UUIDs: (run) => ({ url: `/users/${uuid(run)}` }),
  timestamps: (run) => [day(run + 1), `sent ${day(run + 1).toISOString()}`],
  ports: (run) => ({ url: `http://127.0.0.1:${pick(run, 50412, 38211, 44890)}/v1` }),
  'ObjectIds and ULIDs': (run) => ({ _id: `65f1c2a9e4b0a1d2c3e4f50${run}` }),
  paths: (run) => ({ at: `in ${pick(run, '/Users/ada/shop', process.cwd())}/src/a.ts:3` }),
  'stack frames': (run) => `Error: no\n    at pay (src/a.ts:${pick(run, 3, 5)}:9)`,
  'terminal colours': (run) => pick(run, '\x1b[31mfailed\x1b[39m', 'failed'),
  'generated ids': (run) => html(`<p id="${pick(run, ':r1:', ':r4:')}"></p>`),
  'class hashes': (run) => html(`<p class="a ${pick(run, '_b_9fk2a_4', '_b_1xq7z_4')}"></p>`),
  'framework attributes': (run) => html(`<p data-v-${pick(run, '7ba5bd90', '11aa22bb')}></p>`),
  'white space': (run) => ({ time: pick(run, '4:05 PM', '4:05\u202fPM') }),
  'spaces at line ends': (run) => pick(run, 'a\nb', 'a  \nb', 'a\nb'),
  slashes: (run) => pick(run, 'wrote src\\lib\\a.ts', 'wrote src/lib/a.ts'),
  'terminal symbols': (run) => pick(run, '√ adds', '✓ adds'),
  durations: (run) => `built in ${pick(run, '412ms', '1.2 s', '987ms')}`,
  times: (run) => `sent at 09:12:4${run}`,
  sizes: (run) => `heap 12.4${run} KiB`,
  hashes: (run) => `commit ${run}fceb02d0ae598e95dc970b74767f19372d61af8`,
  versions: (run) => `tool v4.18.${run}`,
  'line numbers': (run) => `see a.ts:1${run}:9`,
  'test ids': (run) => html(`<p data-testid="row-${run}"></p>`),
  'order of lines': (run) => pick(run, 'a ok\nb ok', 'b ok\na ok', 'a ok\nb ok'),
};

test.each(NOISE_KINDS)('$label get their mask', ({ label, mask, isOfMachine = false }) => {
  expect(examine(failing(SAMPLES[label]!))).toMatchObject({
    verdicts: ['noise'],
    kinds: [label],
    likely: isOfMachine,
    code: [codeOf(mask)],
  });
});

test('keys in any order get sortKeys() in a file', () => {
  const [expected, actual, again] = ['{"a":1,"b":2}', '{"b":2,"a":1}', '{"a":1,"b":2}'];
  const snapshot = failing(() => 0, {
    format: 'json',
    matcher: 'toJsonSnapshot',
    expected,
    actual,
    again,
  });
  expect(examine(snapshot)).toMatchObject({
    verdicts: ['noise'],
    code: ['.toJsonSnapshot({ redactions: [sortKeys()] })'],
  });
});
