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

// Jest loads these anew for each test file, and pays for every file that they require.
const singleFiles = { index: 'src/index.ts', jest: 'src/jest.ts' };
const { 'part-files': filesPart, ...otherParts } = entriesIn('parts', 'part-');

const otherEntries = {
  vitest: 'src/vitest.ts',
  aria: 'src/aria.ts',
  reporter: 'src/reporter.ts',
  ...entriesIn('serializers', 'serializers/'),
};

const shared = {
  target: 'node20',
  platform: 'node',
  fixedExtension: true,
  dts: true,
  deps: {
    neverBundle: [/^(vitest|jest|expect|pretty-format)(\/|$)/, /^(@vitest\/|@jest\/|jest-)/],
    onlyBundle: false,
  },
};

const commonJs = { ...shared, format: 'cjs', outputOptions: { exports: 'named' } };

export default defineConfig([
  { ...shared, format: 'esm', entry: { ...singleFiles, ...otherEntries } },
  ...Object.entries({ ...singleFiles, 'part-files': filesPart }).map(([name, file]) => ({
    ...commonJs,
    entry: { [name]: file },
  })),
  {
    ...commonJs,
    entry: { ...otherEntries, cli: 'src/cli/main.ts', ...otherParts },
    plugins: [licenceNotices()],
  },
]);
