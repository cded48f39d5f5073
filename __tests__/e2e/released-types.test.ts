import { releasedFiles } from '../released/project';
import { expectStatus, Project, type Runner } from '../support/project';
import { typecheck } from '../support/typecheck';

test.each<[Runner, string, string[]]>([
  ['jest30', 'jest.mts', ['jest']],
  ['vitest4', 'vitest.mts', []],
])('in %s, programs that use the released types compile', (runner, file, types) => {
  const packages = ['typescript', '@types/jest'];
  const project = new Project(runner, releasedFiles('types'), { packages });
  expectStatus(typecheck(project, ['common.mts', file], { types }), 0);
});
