import { readdirSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { licenceNotices } from './scripts/licence-notices.mjs';

function entriesIn(folder, prefix) {
  return Object.fromEntries(
    readdirSync(`src/${folder}`).map((file) => [
      prefix + file.replace(/\.ts$/, ''),
      `src/${folder}/${file}`,
    ]),
  );
}

const publicEntries = {
  index: 'src/index.ts',
  jest: 'src/jest.ts',
  vitest: 'src/vitest.ts',
  aria: 'src/aria.ts',
  reporter: 'src/reporter.ts',
  ...entriesIn('serializers', 'serializers/'),
};

const shared = {
  target: 'node20',
  platform: 'node',
  fixedExtension: true,
  deps: {
    neverBundle: [/^(vitest|jest|expect|pretty-format)(\/|$)/, /^(@vitest\/|@jest\/|jest-)/],
    onlyBundle: false,
  },
};

export default defineConfig([
  { ...shared, format: 'esm', entry: publicEntries, dts: true },
  {
    ...shared,
    format: 'cjs',
    entry: { ...publicEntries, cli: 'src/cli/main.ts', ...entriesIn('parts', 'part-') },
    dts: true,
    outputOptions: { exports: 'named' },
    plugins: [licenceNotices()],
  },
]);
