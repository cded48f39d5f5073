import { combine, commandOutput, maskHashes, maskObjectIds, maskTimes } from '../../src';
import { check, SAME } from '../support/text-cases';

describe.each([2, 3] as const)('no mask reads inside an escape code in edition %i', (edition) => {
  const output = commandOutput({
    edition,
    ansi: false,
    overwritten: false,
    paths: { root: 'D:\\shop' },
  });
  const link = (target, text) => `\x1b]8;;${target}\x1b\\${text}\x1b]8;;\x1b\\`;

  check(combine(output, maskHashes(), maskTimes(), maskObjectIds({ recent: false })), [
    ['\x1b[94mb', SAME],
    ['\x1b[32ms \x1b[2B \x1b[1;31msec \x9b94mb', SAME],
    ['\x1b[1Ga1b2c3 \x1b[2d3f9a1c \x1b[5m ago \x1b[01mq3ndektsv4rrffq69g5favx', SAME],
    ['\x1b[1m5s\x1b[22m \x1b[94m12 kB', '\x1b[1m[DURATION]\x1b[22m \x1b[94m[SIZE]'],
    [link('https://a.test', 'src/a.ts'), SAME],
    [link('https://a.test', 'src\\a.ts'), link('https://a.test', 'src/a.ts')],
    [link('file:///D:/shop/a.ts', 'a.ts'), link('file://<root>/a.ts', 'a.ts')],
  ]);
});
