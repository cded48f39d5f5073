import { format } from 'pretty-format';
import { commandOutput } from 'snapsmith';
import { race, report } from './measure';

const plugins = [commandOutput()];

function print(log: string): string {
  const text = format(log, { escapeString: false, plugins });
  // Reading a character joins the pieces of the string, which a runner pays for too.
  text.charCodeAt(text.length >> 1);
  return text;
}

/** A stretch of a log that gives each part of the preset something to do. */
const entry = (n: number): string =>
  `\x1b[2m2031-03-01 09:12:44.${n % 1000}\x1b[22m GET http://localhost:${40_000 + (n % 9)}/ in ${n % 900}ms  \r\n` +
  `building 10%\r\x1b[K\x1b[32m√\x1b[39m dist\\a.js ${n % 90}.40 kB\n` +
  'A line of ordinary words, as most lines of a log are, with nothing in it to mask\n' +
  `Error: no price\n    at pay (${process.cwd()}/a.ts:${n}:9)\n    at run (node:internal/main:1:2)\n`;

function logOf(bytes: number): string {
  const entries: string[] = [];
  for (let size = 0; size < bytes; size += entries.at(-1)!.length)
    entries.push(entry(entries.length));
  return entries.join('');
}

test('a long log', () => {
  expect(print(entry(1)).split('\n')).toEqual([
    '"[Date] GET http://localhost:[PORT_1]/ in [DURATION]',
    '✓ dist/a.js [SIZE]',
    expect.stringContaining('ordinary words'),
    'Error: no price',
    '    at pay (<root>/a.ts)',
    '"',
  ]);
  const [small, large] = [logOf(1e6), logOf(1e7)];
  const contenders = { '1 MB': () => print(small), '10 MB': () => print(large) };
  report('commandOutput() on a log', race(contenders, { rounds: 5, warmUp: 1 }));
});
