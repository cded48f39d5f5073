import { homedir, tmpdir } from 'node:os';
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
