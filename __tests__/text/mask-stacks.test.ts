import { maskPaths, maskStacks, maskUuids } from '../../src';
import { line, UUID_A, UUID_B } from '../support/print';
import { check, SAME } from '../support/text-cases';

const stack = (...frames: string[]) => ['Error: no', ...frames].join('\n    at ');
const OWN = 'pay (/shop/src/cart.ts:14:9)';
const KEPT = stack('pay (/shop/src/cart.ts)');
const NODE = 'Module._compile (node:internal/modules/cjs/loader:1521:14)';

describe('maskStacks', () => {
  describe('takes out what is not the project’s', () =>
    check(
      maskStacks(),
      [
        NODE,
        'node:internal/main/run_main_module:28:49',
        'async Promise.all (index 0)',
        'new Promise (<anonymous>)',
        'Layer.handle [as handle_request] (/shop/node_modules/express/lib/layer.js:95:5)',
        'async file:///shop/node_modules/@vitest/runner/dist/index.js:1:2',
        'run (C:\\my shop\\node_modules\\jest-circus\\build\\run.js:1:2)',
        'run (/shop/.yarn/cache/a-npm-1.0.0-ab.zip/node_modules/a/i.js:1:2)',
        'Module._load (/shop/.pnp.cjs:1:2)',
        'eval (eval at compile (/shop/node_modules/ejs/ejs.js:1:2), <anonymous>:3:4)',
      ].map((frame) => [stack(frame, OWN, frame), KEPT]),
    ));

  check(maskStacks(), [
    [
      stack('/my shop (old)/a.js:1:2', 'async b (file:///b.mjs:3:4)'),
      stack('/my shop (old)/a.js', 'async b (file:///b.mjs)'),
    ],
    [
      stack('Object.<anonymous> (app/(shop)/page.tsx:1:2)'),
      stack('Object.<anonymous> (app/(shop)/page.tsx)'),
    ],
    [stack('a (/shop/my_node_modules/a.js:1:2)'), stack('a (/shop/my_node_modules/a.js)')],
    [stack('a (http://localhost:5173/a.ts?t=17:1:2)'), stack('a (http://localhost:5173/a.ts)')],
    [`${stack(OWN, NODE)} {\n  code: 1\n}`, `${KEPT} {\n  code: 1\n}`],
    [`${stack(OWN)}\n    ... 4 lines matching cause stack trace ...\nnext`, `${KEPT}\nnext`],
    [`${stack(NODE, OWN, NODE)}\n`.replaceAll('\n', '\r\n'), `${KEPT}\n`.replaceAll('\n', '\r\n')],
    [JSON.stringify({ stack: stack(NODE, OWN, NODE) }), JSON.stringify({ stack: KEPT })],
    [
      `<pre>Error: no<br> &nbsp; &nbsp;at ${OWN}<br> &nbsp; &nbsp;at ${NODE}</pre>`,
      '<pre>Error: no<br> &nbsp; &nbsp;at pay (/shop/src/cart.ts)</pre>',
    ],
    [`at ${NODE}\r\nnext`, 'next'],
    [`at ${NODE}\nat ${NODE}\nat ${OWN}`, 'at pay (/shop/src/cart.ts)'],
    ['Error\n ❯ pay src/a.ts:3:1\n ❯ node_modules/b/i.js:1:2', 'Error\n ❯ pay src/a.ts'],
    ['pay@http://a.test/a.js:3:1\n@http://a.test/node_modules/b.js:1:2', 'pay@http://a.test/a.js'],
    ['/shop/a.js:3\n  throw e;\n  ^\n\nError: no', '/shop/a.js\n  throw e;\n  ^\n\nError: no'],
    ['up\nnode:internal/modules/cjs/loader:1210\n  throw err;\n  ^\n\nError: no', 'up\nError: no'],
    ['Pick\n    at least 3\n    at most (4)\n    at home (native)x', SAME],
    ['Started\n    at 09:12:44\n    at noon (09:12:44)\n    at 2031/03/01 09:12:44', SAME],
    ['Failed\n    at line 3 of node_modules/a/i.js:1:2', SAME],
    ['Error: bad token at /shop/node_modules/a/i.js:1:2', SAME],
    [stack(`${OWN} at b (/shop/node_modules/b.js:1:2)`), SAME],
    [stack('a (internal/a.ts:1:2)'), stack('a (internal/a.ts)')],
    ['src/a.ts:14:9 - error TS2322', SAME],
  ]);

  test('a frame that goes uses up no number', () => {
    const text = stack(`a (/${UUID_A}/node_modules/a.js:1:2)`, `b (/shop/${UUID_B}.js:1:2)`);
    expect(line(text, maskUuids(), maskPaths({ root: '/shop' }), maskStacks())).toBe(
      '"Error: no at b (<root>/[UUID_1].js)"',
    );
  });

  test('of a real stack, only this file stays', () => {
    const [error] = [0].map(() => new Error('no'));
    const [message, ...frames] = (maskStacks().apply(error!.stack) as string).split('\n');
    expect(message).toBe('Error: no');
    expect(frames).toEqual([`    at ${__filename}`, `    at Object.<anonymous> (${__filename})`]);
  });
});

describe('the place of an error in a data file is no frame', () =>
  check(maskStacks(), [
    ['Bad indentation\n  at config.yml:3:4', SAME],
    ['Unexpected comma\n  at /shop/node_modules/a/package.json:3:4', SAME],
    ['/shop/a.css:3\na { color }\n    ^\n', SAME],
  ]));

describe('a place in a document is no frame', () =>
  check(maskStacks(), [
    ['Broken link\n  at docs/intro.md:3:14', SAME],
    ['Unclosed tag\n  at /shop/index.html:3:14\n  at node_modules/a/README.md:1:2', SAME],
    ['docs/intro.md:3\n[a](b\n    ^\n', SAME],
    [stack('render (docs/intro.md:3:14)'), stack('render (docs/intro.md)')],
    [stack('/shop/bin/cli:3:14', 'App.vue:1:2'), stack('/shop/bin/cli', 'App.vue')],
    [stack('http://a.test/index.html:3:14'), stack('http://a.test/index.html')],
  ]));

describe('the elements of a component stack stay', () =>
  check(maskStacks(), [
    [stack('div (<anonymous>)', 'my-card (<anonymous>)', 'Suspense (<anonymous>)'), SAME],
    [stack('Array.map (<anonymous>)', 'stringify (<anonymous>)', 'BigInt (<anonymous>)'), stack()],
  ]));

describe('a name may hold parentheses', () =>
  check(maskStacks(), [
    [stack('Object.pay (v2) (/a/t.js:4:9)'), stack('Object.pay (v2) (/a/t.js)')],
    [stack('pay (v2) [as b] (/a (old)/t.js:4:9)'), stack('pay (v2) [as b] (/a (old)/t.js)')],
    [stack('Object.pay (v2) (/a/node_modules/t.js:4:9)'), stack()],
    [' ❯ Object.pay (v2) src/t.js:4:9', ' ❯ Object.pay (v2) src/t.js'],
  ]));
