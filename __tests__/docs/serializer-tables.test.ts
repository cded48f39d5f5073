import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { STABLE_PARTS } from '../../src/presets/stable';
import { TIMESTAMP_SHAPES } from '../../src/shapes/dates';

const root = join(__dirname, '../..');
const read = (file) => readFileSync(join(root, file), 'utf8').replace(/ +/g, ' ');

test.each(readdirSync(join(root, 'src/serializers')))(
  'the module %s is listed with what it is',
  (file) => {
    const [, call] = /serializer = (.*);/.exec(read(`src/serializers/${file}`))!;
    const pages = read('docs/serializers.md') + read('docs/editions.md');
    expect(pages).toContain(`| \`${file.replace('.ts', '')}\` | \`${call}\` |`);
  },
);

test.each(STABLE_PARTS)('the part $key of stable is listed', ({ key, create }) => {
  expect(read('docs/serializers.md')).toContain(`\`${key}\` (\`${create.name}\`)`);
});

test.each(TIMESTAMP_SHAPES)('$placeholder is listed', ({ placeholder }) => {
  expect(read('docs/serializers/text.md')).toContain(placeholder.replace('_NO_ZONE', ''));
});
