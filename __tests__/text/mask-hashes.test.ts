import { maskHashes } from '../../src';
import { check, SAME } from '../support/text-cases';
import { UUID_A } from '../support/print';

const COMMIT = '861b6cc0f4a9d2e7b3c5a1908d7e6f5a4b3c2d1e';
const [A, B] = ['9f86d081884c7d65'.repeat(4), '60303ae22b998861'.repeat(4)];

describe('maskHashes', () => {
  check(maskHashes(), [
    [`${COMMIT} 861b6cc..eafd831 (861b6cc)`, '[HASH_1] [HASH_2]..[HASH_3] ([HASH_2])'],
    ['v1.0.0-3-g861b6cc', 'v1.0.0-3-g[HASH_1]'],
    ['commit 1234567, acme/shop#ff00aa80', 'commit [HASH_1], acme/shop#[HASH_2]'],
    [`"sha512-${'aB3/+'.repeat(17)}Q=="`, '"sha512-[HASH_1]"'],
    ['integrity: sha512-Zk3v9Qw1LmN0p[...]x7Ty2Ab9cD4eQ==', 'integrity: sha512-[HASH_1]'],
    [`${A}.zip asset.${B} sha256:${A}`, '[HASH_1].zip asset.[HASH_2] sha256:[HASH_1]'],
    [`AssetParameters${A}S3Bucket1354C645`, 'AssetParameters[HASH_1]S3Bucket1354C645'],
    [`FnCurrentVersion17A89ABB${A.slice(0, 32)}`, 'FnCurrentVersion17A89ABB[HASH_1]'],
    ['index-BQx3kP9a.js index-BQx3kP9a.js.map', 'index-[HASH_1].js index-[HASH_1].js.map'],
    [
      'a-B-x3_P9a.css chunk-5XQ2KZ7W.js main.3f2a1b9c.chunk.js',
      'a-[HASH_1].css chunk-[HASH_2].js main.[HASH_3].chunk.js',
    ],
    ['<path d="M894 345a343.92 343.92 0 00-189-130z"/>', SAME],
    ['defaced #ff00aa80 12345678 ed25519 1.234567e10 0x1234abcd abc123', SAME],
    [`${UUID_A} MyBucketF68F3FF0 sha256-checksum`, SAME],
    ['user-settings.js app-Settings.js use-myButton.js my-app-main.js a.polyfill.js', SAME],
    ['log-20310301.json font-Bold-700.woff2 lib-es2015v2.txt icon-24x24-2x.png', SAME],
  ]);
});
