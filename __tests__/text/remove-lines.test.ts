import { combine, removeLines, stripAnsi } from '../../src';
import { check, SAME } from '../support/text-cases';

describe('removeLines', () => {
  check(removeLines(/^npm notice/g, '(a+)'), [
    ['npm notice 1\nnpm notice 2\nok\nsee (a+) here\n', 'ok\n'],
    ['ok\r\nnpm notice 1\r\n\r\nend\r\nnpm notice 2', 'ok\r\n\r\nend'],
    ['npm notice', ''],
    ['an npm notice\naa\n\n', SAME],
  ]);
  check(removeLines(/^$/), [['a\n\nb\n', 'a\nb\n']]);
  check(combine(removeLines(/^npm notice/), stripAnsi()), [
    ['\x1b[1mnpm\x1b[22m notice 1\nok', 'ok'],
  ]);

  test('leaves keys', () => {
    expect(removeLines('debug').apply({ debug: 'a\ndebug' })).toEqual({ debug: 'a' });
  });

  test.each([[[]], [['']], [['a\nb']], [[[]]]])('refuses %j', (patterns) => {
    expect(() => removeLines(...(patterns as never[]))).toThrow(
      'removeLines() needs "patterns[0]" to be a text within one line or a RegExp',
    );
  });
});

test('takes a list and several arguments alike', () => {
  for (const mask of [removeLines('a', /^b/), removeLines(['a', /^b/]), removeLines(['a'], /^b/)]) {
    expect(mask.apply('a\nb\nc')).toBe('c');
  }
  expect(() => removeLines([])).toThrow('removeLines() needs "patterns[0]" to be');
});
