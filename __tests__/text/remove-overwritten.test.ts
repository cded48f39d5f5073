import { removeOverwritten } from '../../src/text/terminal/remove-overwritten';
import { check, SAME } from '../support/text-cases';

describe('removeOverwritten', () => {
  check(removeOverwritten(), [
    ['a\n 10%\r 50%\r100%\nb', 'a\n100%\nb'],
    ['working\rok', 'okrking'],
    ['working\r\x1b[Kok\r\r\n', 'ok\n'],
    ['done\r', 'done'],
    ['wait |\b/\b-\b.', 'wait .'],
    ['⠋ a\x1b[2K\x1b[1G⠙ a\x1b[2K\x1b[G✓ a\n', '✓ a\n'],
    ['top\na 1\nb 1\n\x1b[2K\x1b[1A\x1b[2K\x1b[1A\x1b[2K\x1b[Gall\n', 'top\nall\n'],
    ['a ..\nb ..\n\x1b[2A\x1b[2Cok\x1b[2E', 'a ok\nb ..\n'],
    ['a\nb\nc\x1b[1F\x1b[Jd', 'a\nd'],
    ['n: \x1b7one\x1b8two\x1b[s!\x1b[u?', 'n: two?'],
    ['abcd\x1b[2D\x1b[1K', '   d'],
    ['😀e\u0301x\rab', 'abx'],
    ['\x1b[?25l\x1b]0;title\x07a\x1b(B\x1b[?25h', 'a'],
    ['error\n\x1b[2J\x1b[3J\x1b[Hagain\x1bcthird', 'error\nagain\nthird'],
    ['....\r\x1b[31mno\x1b[39m', '\x1b[31mno\x1b[39m..'],
    ['a\x1b[999999999Cb', `a${' '.repeat(499)}b`],
    ['a\r\n\x1b[1mb\x1b[0m\r\n\n', SAME],
  ]);
});
