import { maskDurations } from '../../src';
import { check, SAME } from '../support/text-cases';

describe('maskDurations', () => {
  const D = '[DURATION]';
  check(maskDurations(), [
    ...[
      '412ms',
      '0.31 sec',
      '1.2 s',
      '1m 4s',
      '1h 2m 3.5s',
      '0m1.234s',
      '2 minutes and 3 seconds',
      '1,204 ms',
      '35µs',
      '<1ms',
      '1s 200ms',
      '1h 5m',
      '1:04.123 (m:ss.mmm)',
    ].map((text): [string, string] => [`${text} (${text}).`, `${D} (${D}).`]),
    ['  duration_ms: 12.3\n# duration_ms 45.1', `  duration_ms: ${D}\n# duration_ms ${D}`],
    ['1) works as expected (12ms)', `1) works as expected (${D})`],
    ['added 9 packages in 1m', `added 9 packages in ${D}`],
    ['Time:        1.2 s, estimated 2 s', `Time:        ${D}, estimated ${D}`],
    ['GET / 200 duration=12ms +3ms', `GET / 200 duration=${D} +${D}`],
    ['building...412ms', `building...${D}`],
    ['  ✓ rejects after a timeout (5 ms)', `  ✓ rejects after a timeout (${D})`],
    ['Exceeded timeout of 5000ms after 5012ms', `Exceeded timeout of 5000ms after ${D}`],
    ['tsc --noEmit: done in 2s', `tsc --noEmit: done in ${D}`],
    ['{"out":"took 3ms\\nnext"}', `{"out":"took ${D}\\nnext"}`],
    ['GET /timeout 12ms, schema valid (3ms)', `GET /timeout ${D}, schema valid (${D})`],
    ['timeout of 5000ms exceeded', SAME],
    ['  ✓ has a timeout of 5000ms', SAME],
    ['Test timed out in 5000ms. A 30s timeout. Retrying in 2s, every 5 seconds', SAME],
    ['connectTimeout=5s {"retry_delay":"2s"} --grace 10s', SAME],
    ['transition: .3s', SAME],
    ['a { transition: opacity 0.3s, color 200ms; animation-duration: 2s; --fast: 100ms }', SAME],
    ['wait-50ms.ts 50ms.ts fixtures/5s/a k8s v2s', SAME],
    ['a 5m pole, 3 stars, 2 small, 15 minutes, the 80s, 1990s, 404s, 5 seconds ago', SAME],
  ]);

  test('a key says whether a value is a setting', () => {
    const settings = { timeout: '5s', maxAge: '60s', transition: 'opacity 0.3s' };
    expect(maskDurations().apply({ ...settings, took: '5s' })).toEqual({ ...settings, took: D });
  });
});

describe.each([1, 2, 3] as const)('a default or a config stays in edition %i', (edition) =>
  check(maskDurations({ edition }), [
    ['--timeout <t>  Request timeout (default: 30s)', SAME],
    ['  -g, --grace <t>  Gives up after 30s', SAME],
    ['[default: "5s"], (default 2s). Defaults to 300ms. Default value: 1.5s', SAME],
    ['grace = "30s"\nlock_wait = 5s', SAME],
    ['Max batch wait:                          5s', SAME],
    ['\x1b[1mtimeout:\x1b[22m 30s', SAME],
    ['default: 1.234ms', 'default: [DURATION]'],
    ["Finished 'default' after 12 ms", "Finished 'default' after [DURATION]"],
    ['elapsed = 12ms\nbuild_time = "3s"', 'elapsed = [DURATION]\nbuild_time = "[DURATION]"'],
    ['max latency: 3ms\n│ max │ 12ms │', 'max latency: [DURATION]\n│ max │ [DURATION] │'],
    ['--- PASS: TestCart  took 2s', '--- PASS: TestCart  took [DURATION]'],
  ]),
);

describe('edition 3 leaves bounds and examples', () =>
  check(maskDurations({ edition: 3 }), [
    ['It must be between 1s and 30s, e.g. 5s, 10s or 20s', SAME],
    ['Exceeded timeout of 5000ms after 5012ms', 'Exceeded timeout of 5000ms after [DURATION]'],
    ['timeout 5s, took 12ms', 'timeout 5s, took [DURATION]'],
  ]));
