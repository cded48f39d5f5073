import { maskTimes } from '../../src';
import { check, SAME } from '../support/text-cases';

describe('maskTimes', () => {
  check(maskTimes(), [
    ['[09:12:44] 9:12:44.120 4:05 PM, 4:05:09\u202fpm.', '[[TIME]] [TIME] [TIME], [TIME].'],
    ['Saved at 16:10', 'Saved at [TIME]'],
    ['14:05', '[TIME]'],
    ['20310301091244_init 20310301-091244.sql', '[Date]_init [Date].sql'],
    ['March 01, 2031; Sat, Mar 1st 2031; 1 March 2031', '[Date]; [Date]; [Date]'],
    ['3/1/2031, 9:12:44 AM', '[Date], [TIME]'],
    ['3 days ago, about an hour ago, 5m ago, just now', '[TIME], [TIME], [TIME], [TIME]'],
    ['16:9 16:10 1:1 John 3:16 won 21:19 -p 22:22', SAME],
    ['25:12:44 09:12:75 13:05 PM 00:11:22:33:44:55 fe80::10:12:44 a.ts:10:12:44', SAME],
    ['20311301091244 120310301091244 2031-03-01 March 2031 in 3 days long ago', SAME],
    ['2031-03-01T09:12:44Z', SAME],
  ]);
});
