import { combine, commandOutput, stable } from '../../src';
import { UUID_A } from '../support/print';

const PARTS = {
  overwritten: ['1%\r9%', '9%'],
  ansi: ['\x1b[31mno\x1b[39m', 'no'],
  whitespace: ['a \r\nb', 'a\nb'],
  symbols: ['√ a', '✓ a'],
  stacks: ['E\n    at f (a.js:1:2)\n    at node:fs:1:2', 'E\n    at f (a.js)'],
  paths: ['/tmp/a-Xk29aQ', '<tmp>/a-[RANDOM_1]'],
  slashes: ['src\\a.ts', 'src/a.ts'],
  ports: ['localhost:50412', 'localhost:[PORT_1]'],
  dates: ['2031-03-01 09:12:44', '[Date]'],
  durations: ['in 412ms', 'in [DURATION]'],
  sizes: ['3.1 kB', '[SIZE]'],
};

describe('commandOutput', () => {
  test.each(Object.keys(PARTS))('%s switches off alone', (off) => {
    const masked = commandOutput({ [off]: false }).apply(
      Object.values(PARTS).map(([text]) => text),
    );
    expect(masked).toEqual(Object.entries(PARTS).map(([key, texts]) => texts[key === off ? 0 : 1]));
  });

  test('hands options to a part', () => {
    const mask = commandOutput({ paths: { root: '/srv/shop' }, whitespace: { trailing: false } });
    expect(mask.apply('/srv/shop/a \r\n')).toBe('<root>/a \n');
  });

  test('leaves versions, hashes, ids and line numbers', () => {
    const text = `tool v4.18.2 861b6cc ${UUID_A} src/a.ts:14:9 - error`;
    expect(commandOutput().apply(text)).toBe(text);
  });

  test('sees the moves of the cursor although stable() is asked first', () => {
    expect(combine(stable(), commandOutput()).apply('wait\x1b[2K\x1b[Gok')).toBe('ok');
  });

  test('names a misspelt part', () => {
    expect(() => commandOutput({ duration: false } as never)).toThrow(
      'commandOutput() has no option "duration". Did you mean "durations"?',
    );
  });
});
