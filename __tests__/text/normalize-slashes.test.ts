import { normalizeSlashes } from '../../src';
import { check, SAME } from '../support/text-cases';

const { raw } = String;

describe('normalizeSlashes', () => {
  check(normalizeSlashes(), [
    ...[
      raw`src\lib\a.ts`,
      raw`..\b.js ..\rules.ts C:\repo`,
      raw`.\run`,
      raw`src\test.ts src\reducer.ts cart\new.ts`,
      raw`at f (cart\a.ts:3:1)`,
      raw`src\lib, a\b\c.txt, cart\.env`,
      raw`C:\Program Files (x86)\nodejs\node`,
      raw`\\server\share\a`,
      raw`app\(shop)\[id]\page.tsx src\**\*.ts`,
      raw`src/cart\a.ts`,
      'in dist\\',
    ].map((path): [string, string] => [path, path.replaceAll('\\', '/')]),
    [JSON.stringify(`${raw`src\a.ts`}\nnext`), JSON.stringify('src/a.ts\nnext')],
    [JSON.stringify(raw`no "src\a.ts"`), JSON.stringify('no "src/a.ts"')],
    [raw`\n \d+ DOMAIN\ada CORP\j.smith App\Models\User`, SAME],
    [raw`one\ntwo\nthree first\nsecond.txt a\tb \u00e9.txt`, SAME],
    [raw`/\w+\.js$/ index\.test\.ts src\/a\.ts ^lib\d+ \frac{a}{b} ¯\_(ツ)_/¯`, SAME],
    [JSON.stringify('files:\nindex.js\nsrc/a.js\n'), SAME],
    [JSON.stringify('./a.js\n./b.js in src\ndone'), SAME],
    [JSON.stringify('No type \'a\'.\nSee <br>\n"b" or A:\nthis'), SAME],
    [raw`.\d+ CORP\build`, SAME],
    [JSON.stringify('say "src/a.ts"'), SAME],
    ['cp a.txt \\\n  b.txt', SAME],
  ]);
});

describe('a backslash before punctuation is an escape', () =>
  check(normalizeSlashes(), [
    [raw`api\.example\.com docs\.example\.com www\.github\.com \bfoo\.bar\b`, SAME],
    [raw`#foo\.bar {} .hover\:underline --font\\.size`, SAME],
    [raw`process\.env process\.env\.PORT config\.port`, SAME],
    [raw`snake\_case.md my\-file.ts \[a\]/b.md`, SAME],
    ...[
      raw`shop\.git\config shop\.cache .\.hidden src\.hidden\a.ts`,
      raw`src\_a.ts pages\_app.tsx cart\__tests__ src\[id].tsx node_modules\.bin`,
    ].map((path): [string, string] => [path, path.replaceAll('\\', '/')]),
  ]));

describe('a name in a common folder may start like an escape', () =>
  check(normalizeSlashes(), [
    [raw`node_modules\tar node_modules\rimraf`, 'node_modules/tar node_modules/rimraf'],
    [raw`node_modules\nanoid src\redux`, 'node_modules/nanoid src/redux'],
    [JSON.stringify('node_modules\ndist'), SAME],
    [JSON.stringify('src\t12 lib\r\n'), SAME],
  ]));
