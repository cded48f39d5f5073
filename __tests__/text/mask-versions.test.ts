import { maskVersions } from '../../src';
import { check, SAME } from '../support/text-cases';

describe('maskVersions', () => {
  check(maskVersions(), [
    ['tool v4.18.2, Node.js v20.1.0.', 'tool v[VERSION], Node.js v[VERSION].'],
    ['1.2.3', '[VERSION]'],
    ['a@1.0.0-beta.12 b/2.0.0-rc1+5f3a c v1.2', 'a@[VERSION] b/[VERSION] c v[VERSION]'],
    ['shop-1.0.0-next.3.tgz tool-1.0.0-linux-x64', 'shop-[VERSION].tgz tool-[VERSION]-linux-x64'],
    ['1.0.0 -> 1.1.0 => 2.0.0', '[VERSION] -> [VERSION] => [VERSION]'],
    ['M272.9 512l265.4-339.1c4.1-5.2.4-12.9-6.3-12.9z', SAME],
    ['^1.2.0 ~1.2.0 >=1.2.0 < 2.0.0 ^v1.2.0 1.2.x', SAME],
    ['10.0.0.1 127.0.0.1:80 1.5 /api/v1.2/ 01.03.2031 1.3.2031', SAME],
  ]);
  check(maskVersions({ of: ['Node.js', 'vite'] }), [
    ['Node.js v20.1.0, VITE 7.1, vite@7.1.0', 'Node.js v[VERSION], VITE [VERSION], vite@[VERSION]'],
    ['"vite": "7.1.0", vite version 7.1.0', '"vite": "[VERSION]", vite version [VERSION]'],
    ['shop v1.0.0 invite 1.0.0 plugin-vite@1.0.0 vitest 4.1.0 Nodexjs 1.0.0 vite@^7.1.0', SAME],
  ]);

  test('a key names the tool too', () => {
    expect(maskVersions({ of: 'vite' }).apply({ vite: '7.1.0', shop: '1.0.0' })).toEqual({
      vite: '[VERSION]',
      shop: '1.0.0',
    });
  });

  test.each([[[]], [''], [/vite/]])('refuses of: %p', (of) => {
    expect(() => maskVersions({ of } as never)).toThrow(
      `maskVersions() needs "of" to be a tool's name or an array of one or more names`,
    );
  });
});
