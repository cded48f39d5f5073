import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { STABLE_PARTS } from '../../src/presets/stable';

const root = join(__dirname, '../..');
const page = readFileSync(join(root, 'docs/serializers.md'), 'utf8').replace(/ +/g, ' ');

test.each(readdirSync(join(root, 'src/serializers')))(
  'the module %s is listed with what it is',
  (file) => {
    const [, call] = /serializer = (.*);/.exec(
      readFileSync(join(root, 'src/serializers', file), 'utf8'),
    )!;
    expect(page).toContain(`| \`${file.replace('.ts', '')}\` | \`${call}\` |`);
  },
);

test.each(STABLE_PARTS)('the part $key of stable is listed', ({ key, create, since }) => {
  expect(page).toMatch(new RegExp(`\\| .${key}. \\| \\[.${create.name}.\\]\\S+ \\| ${since} \\|`));
});
