import { expectStatus, isJest, Project, type Runner } from '../support/project';
import { typecheck } from '../support/typecheck';
import { aria } from './uses/aria';
import { composable, jestAssertions } from './uses/custom-matchers';
import { fileMatchers } from './uses/file-matchers';

test.each<[string, Runner]>([
  ['@types/jest', 'jest29'],
  ['@types/jest', 'jest30'],
  ['@jest/globals', 'jest29'],
  ['@jest/globals', 'jest30'],
  ['vitest', 'vitest3'],
  ['vitest', 'vitest4'],
  ['vitest', 'vitest5'],
])('the matchers have their types with %s in %s', (source, runner) => {
  const isGlobal = source === '@types/jest';
  const header = isGlobal ? '' : `import { expect } from '${source}';`;
  const entry = isJest(runner) ? 'snapsmith/jest' : 'snapsmith/vitest';
  const files = {
    'aria.mts': header + aria(entry),
    'custom.mts': header + composable(entry) + (isJest(runner) ? jestAssertions : ''),
    'files.mts': header + fileMatchers(entry),
  };
  const packages = ['typescript', source, ...(source === '@jest/globals' ? ['expect'] : [])];
  const project = new Project(runner, files, { packages });
  expectStatus(typecheck(project, Object.keys(files), { types: isGlobal ? ['jest'] : [] }), 0);
});
