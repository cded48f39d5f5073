import fs from 'node:fs';
import os, { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { maskPaths, maskUuids } from '../../src';
import { line, UUID_A, UUID_B } from '../support/print';
import { check, SAME } from '../support/text-cases';

describe('maskPaths', () => {
  check(maskPaths({ root: '/srv/my shop/' }), [
    ['at run (/srv/my shop/src/a.ts:3:1)', 'at run (<root>/src/a.ts:3:1)'],
    ['file:///srv/my%20shop/a.ts', 'file://<root>/a.ts'],
    ['In /srv/my shop.', 'In <root>.'],
    [`${homedir()}/.npmrc ${tmpdir()}/x`, '<home>/.npmrc <tmp>/x'],
    ['/srv/my shopping /srv/my shop.bak /old/srv/my shop', SAME],
    [`https://example.com${tmpdir()} .${tmpdir()} <${tmpdir()}>`, SAME],
    ['node_modules/.pnpm/tiny@1.4.0_ab12/node_modules/tiny/i.js', 'node_modules/tiny/i.js'],
  ]);
  check(maskPaths({ root: 'D:\\shop' }), [
    ['D:\\shop\\src\\a.ts says \\"hi\\"', '<root>/src/a.ts says \\"hi\\"'],
    ['{"at":"d:\\\\shop\\\\a.ts"}', '{"at":"<root>/a.ts"}'],
    [JSON.stringify('D:\\shop\\a.ts\nnext'), JSON.stringify('<root>/a.ts\nnext')],
    ['file:///D:/shop/a.ts', 'file://<root>/a.ts'],
    ['D:\\shop\\node_modules\\.pnpm\\t@1\\node_modules\\t\\i.js', '<root>/node_modules/t/i.js'],
    ['D:\\shopping\\a.ts', SAME],
  ]);
  check(maskPaths(), [[`${process.cwd()}/a.ts`, '<root>/a.ts']]);

  test('the longest folder wins, also over a UUID inside it', () => {
    const root = `${tmpdir()}/${UUID_A}`;
    expect(line(`${root}/${UUID_B}`, maskUuids(), maskPaths({ root }))).toBe('"<root>/[UUID_1]"');
  });
});

describe('maskPaths in edition 2', () => {
  const mask = maskPaths({ edition: 2, root: '/srv/shop' });
  const ZIP = 'tiny-npm-1.4.0-6382451519-eb835a2e51.zip/node_modules/tiny/i.js';
  const VIRTUAL = '/srv/shop/.yarn/__virtual__/tiny-virtual-0a1b2c3d4e';
  const INSTALLED = '<root>/node_modules/tiny/i.js';
  check(mask, [
    [`${tmpdir()}/shop-Xk29aQ/a`, '<tmp>/shop-[RANDOM_1]/a'],
    [
      '/tmp/a-Xk29aQ /tmp/a-q7x2mb, /tmp/a-Xk29aQ.',
      '<tmp>/a-[RANDOM_1] <tmp>/a-[RANDOM_2], <tmp>/a-[RANDOM_1].',
    ],
    ['/tmp/shopXk29aQ /tmp/AbCdEf', '<tmp>/shop[RANDOM_1] <tmp>/[RANDOM_2]'],
    ['/srv/shop/shop-Xk29aQ', '<root>/shop-Xk29aQ'],
    ...'shop-output shop-Output shop-outDir shop-README shop-es2015 build-203103 my-e2eout testOutputDir shop-testV2 a/b-Xk29aQ a-Xk29aQ.js 9f86d081884c7d65'
      .split(' ')
      .map((name): [string, string] => [`/tmp/${name}`, `<tmp>/${name}`]),
    ['/private/tmp/tool /var/tmp/tool /tmpl', '<tmp>/tool /var/tmp/tool /tmpl'],
    [`/srv/shop/.yarn/cache/${ZIP}`, INSTALLED],
    [`${homedir()}/.yarn/berry/cache/${ZIP}`, INSTALLED],
    [`${VIRTUAL}/0/cache/${ZIP}`, INSTALLED],
    [`${VIRTUAL}/3/home/ada/.yarn/berry/cache/${ZIP}`, INSTALLED],
    ['/srv/shop/.yarn/unplugged/tiny-npm-1.4.0-63824/node_modules/tiny/i.js', INSTALLED],
    [`../../.yarn/berry/cache/${ZIP}`, 'node_modules/tiny/i.js'],
    [`${VIRTUAL}/1/packages/ui/a.ts`, '<root>/packages/ui/a.ts'],
    ['.yarn/releases/yarn-4.1.0.cjs .yarn/cache/tiny-npm-1.4.0-63824.zip', SAME],
  ]);
  check(maskPaths({ root: '/srv/shop' }), [
    [`${tmpdir()}/shop-Xk29aQ .yarn/cache/${ZIP}`, `<tmp>/shop-Xk29aQ .yarn/cache/${ZIP}`],
  ]);

  test.each([
    ['/var/folders/zz/abc/T', '/var/folders/zz/abc/T/shop-Xk29aQ/a'],
    ['C:\\Users\\ada\\Temp', 'C:\\Users\\ada\\Temp\\shop-Xk29aQ\\a'],
  ])('prints alike where the temporary folder is %s', (folder, path) => {
    const spy = jest.spyOn(os, 'tmpdir').mockReturnValue(folder);
    const elsewhere = maskPaths({ edition: 2 });
    spy.mockRestore();
    expect(elsewhere.apply(`/tmp/tool ${path}`)).toBe('<tmp>/tool <tmp>/shop-[RANDOM_1]/a');
  });

  test('knows a folder of mkdtemp on the disk, whatever its name reads like', () => {
    const outer = fs.mkdtempSync(join(tmpdir(), 'Shop'));
    try {
      fs.mkdirSync(join(outer, 'run-abcdef'), { mode: 0o700 });
      fs.mkdirSync(join(outer, 'run-output'));
      expect(mask.apply([join(outer, 'run-abcdef'), join(outer, 'run-output')])).toEqual([
        '<tmp>/Shop[RANDOM_1]/run-[RANDOM_2]',
        '<tmp>/Shop[RANDOM_1]/run-output',
      ]);
    } finally {
      fs.rmSync(outer, { recursive: true });
    }
  });
});

test('a private folder whose name is a word is not taken for one of mkdtemp', () => {
  const home = fs.mkdtempSync(join(tmpdir(), 'home-'));
  try {
    const folder = join(home, '.config', 'credentials');
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    expect(maskPaths({ edition: 2 }).apply(folder)).toMatch(/\/\.config\/credentials$/);
  } finally {
    fs.rmSync(home, { recursive: true });
  }
});

describe.each([1, 2, 3] as const)('a route is no folder in edition %i', (edition) => {
  const spy = jest.spyOn(os, 'homedir').mockReturnValue('/root');
  const mask = maskPaths({ edition, root: '/shop' });
  spy.mockRestore();

  check(mask, [
    ['GET /root/children', SAME],
    ['#/root and #/root/children, POST /shop/cart, #/tmp', SAME],
    ['<a href="/root/children"> /root/:id /root/{id} /shop?page=2 /root/item[1]', SAME],
    ['/root/.npm/x', '<home>/.npm/x'],
    ['HOME=/root, in /root/projects/a', 'HOME=<home>, in <home>/projects/a'],
    ['url: "file:///shop/a.js"', 'url: "file://<root>/a.js"'],
  ]);

  test('a key tells too', () => {
    expect(mask.apply({ url: '/root/children', cache: '/root/children' })).toEqual({
      url: '/root/children',
      cache: '<home>/children',
    });
  });
});
