import { format, plugins, type Plugin } from 'pretty-format';
import { replaceProperty, stable } from 'snapsmith';
import { race, report } from './measure';
import { NOISY_KEYS, NOW, records } from './records';

const peer = require('snapshot-serializers');

const STOCK = Object.values(plugins);
const ours = NOISY_KEYS.map((property) => replaceProperty({ property }));
const theirs = NOISY_KEYS.map((property) => peer.replaceProperty({ property }));
const firstEdition = stable();
const editions = { 2: stable({ edition: 2 }), 3: stable({ edition: 3 }) };

function print(value: unknown, serializers: Plugin[]): string {
  const text = format(value, {
    escapeString: false,
    printBasicPrototype: false,
    plugins: serializers,
  });
  // Reading a character joins the pieces of the string, which a runner pays for too.
  text.charCodeAt(text.length >> 1);
  return text;
}

test.each([
  ["with Jest's own plugins, as in a snapshot", STOCK],
  ['with no other plugin', []],
])('2,000 records, %s', (title, base) => {
  const value = records(2000);
  expect(print(value, [...ours, ...base])).toBe(print(value, [...theirs, ...base]));
  const figures = race(
    {
      'pretty-format': () => print(value, base),
      'ten replaceProperty': () => print(value, [...ours, ...base]),
      'stable()': () => print(value, [firstEdition, ...base]),
      'stable({ edition: 2 })': () => print(value, [editions[2], ...base]),
      'stable({ edition: 3 })': () => print(value, [editions[3], ...base]),
      'snapshot-serializers': () => print(value, [...theirs, ...base]),
    },
    { rounds: 11, warmUp: 2 },
  );
  report(`2,000 records, ${title}`, figures);
});

test('ten times the records', () => {
  const [small, large] = [records(2000), records(20_000)];
  const serializers = [...ours, ...STOCK];
  const contenders = {
    '2,000': () => print(small, serializers),
    '20,000': () => print(large, serializers),
  };
  report('Ten replaceProperty: time', race(contenders, { rounds: 5, warmUp: 1 }));

  // The heap is at its fullest when the last value is printed.
  const megabytes = (value: object[]) => {
    const heap = () => (globalThis.gc!(), process.memoryUsage().heapUsed / 1e6);
    const before = heap();
    let held = 0;
    const last = { toJSON: () => (held = heap() - before) };
    expect(print([...value, last], serializers)).toContain('[SNAPSHOT_PLACEHOLDER]');
    return held;
  };
  report(
    'Ten replaceProperty: live memory',
    { '2,000': megabytes(small), '20,000': megabytes(large) },
    'MB',
  );
});

test.each([2, 3] as const)('a long string in edition %d', (edition) => {
  const line = `\x1b[2m${NOW}\x1b[22m GET /users/3f2b8c1e-9d4a-4c6b-8e7f-1a2b3c4d5e6f ${process.cwd()}/a.ts\n`;
  const [small, large] = [1e6, 1e7].map((bytes) => line.repeat(bytes / line.length));
  expect(print(line, [editions[edition]])).toMatch(
    /^"\[[\w ]+\] GET .users.\[UUID_1\] <root>.a\.ts\n"$/,
  );
  const contenders = {
    '1 MB': () => print(small, [editions[edition]]),
    '10 MB': () => print(large, [editions[edition]]),
  };
  report(`stable({ edition: ${edition} }) on a log`, race(contenders, { rounds: 5, warmUp: 1 }));
});
