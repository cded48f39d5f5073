import fs from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../../support/project';

const DIST = join(REPOSITORY, 'dist');

// The bundler writes the path of a module above its code.
const commonJsFilesWith = (path: string) =>
  fs
    .readdirSync(DIST)
    .filter((file) => file.endsWith('.cjs'))
    .filter((file) => fs.readFileSync(join(DIST, file), 'utf8').includes(`//#region ${path}`));

test('the command line has no copy of the engine or of yaml', () => {
  expect(commonJsFilesWith('src/core/rules/rule-pass.ts')).toEqual([
    'cli-vitest-probe.cjs',
    'matchers-library.cjs',
    'serializers-library.cjs',
  ]);
  expect(commonJsFilesWith('node_modules/yaml/')).toEqual(['matchers-library.cjs']);
});
