import { maskLineNumbers } from '../../src';
import { check, SAME } from '../support/text-cases';

describe('maskLineNumbers', () => {
  check(maskLineNumbers(), [
    ['a.ts:14:9 a.ts:3:1-4:8 (a.vue:7).', 'a.ts:[LINE] a.ts:[LINE] (a.vue:[LINE]).'],
    ['src/a.ts(14,9): error TS2322', 'src/a.ts([LINE]): error TS2322'],
    ['http://localhost:5173/a.ts?t=1:14:9', 'http://localhost:5173/a.ts?t=1:[LINE]'],
    [
      '/bin/tool:3:1 node:internal/a/b:1:2 node:fs:1:2',
      '/bin/tool:[LINE] node:internal/a/b:[LINE] node:fs:[LINE]',
    ],
    ['File "a.py", line 14, in run', 'File "a.py", line [LINE], in run'],
    ['a.js\n  14:9  error  Unexpected', 'a.js\n  [LINE]  error  Unexpected'],
    ['09:12:44 host:8080 example.com:8080 db.local:5432:5432 16:9', SAME],
    ['https://docs.rs:443/a git@host.sh:22 127.0.0.1:80:80 library/node:20 f(1,2)', SAME],
    ['01/Mar/2031:09:12:44 a.ts: 3 errors', SAME],
  ]);
});
