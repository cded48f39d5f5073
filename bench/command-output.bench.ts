import { format, type Plugin } from 'pretty-format';
import { commandOutput } from 'snapsmith';
import { race, report } from './measure';
import { NOW } from './records';

function print(log: string, plugins: Plugin[]): string {
  const text = format(log, { escapeString: false, plugins });
  // Reading a character joins the pieces of the string, which a runner pays for too.
  text.charCodeAt(text.length >> 1);
  return text;
}

/** A stretch of a log that gives each part of the preset something to do. */
const entry = (n: number): string =>
  `\x1b[2m${NOW.slice(0, 19).replace('T', ' ')}.${n % 1000}\x1b[22m GET http://localhost:${40_000 + (n % 9)}/ in ${n % 900}ms  \r\n` +
  `building 10%\r\x1b[K\x1b[32m√\x1b[39m dist\\a.js ${n % 90}.40 kB\n` +
  'A line of ordinary words, as most lines of a log are, with nothing in it to mask\n' +
  `Error: no price\n    at pay (${process.cwd()}/a.ts:${n}:9)\n    at run (node:internal/main:1:2)\n`;

function logOf(bytes: number): string {
  const entries: string[] = [];
  for (let size = 0; size < bytes; size += entries.at(-1)!.length)
    entries.push(entry(entries.length));
  return entries.join('');
}

test.each([2, 3] as const)('a long log in edition %d', (edition) => {
  const plugins = [commandOutput({ edition })];
  expect(print(entry(1), plugins).split('\n')).toEqual([
    expect.stringMatching(/^"\[[\w ]+\] GET http:..localhost:\[PORT_1\]. in \[DURATION\]$/),
    '✓ dist/a.js [SIZE]',
    expect.stringContaining('ordinary words'),
    'Error: no price',
    '    at pay (<root>/a.ts)',
    '"',
  ]);
  const [small, large] = [logOf(1e6), logOf(1e7)];
  const contenders = { '1 MB': () => print(small, plugins), '10 MB': () => print(large, plugins) };
  report(
    `commandOutput({ edition: ${edition} }) on a log`,
    race(contenders, { rounds: 5, warmUp: 1 }),
  );
});
