import { releasedFiles, RELEASES } from '../released/project';
import { expectStatus, Project, type Runner } from '../support/project';
import { typecheck } from '../support/typecheck';

describe.each(RELEASES)('the types of %s', (release) => {
  test.each<[Runner, string, string[]]>([
    ['jest30', 'jest.mts', ['jest']],
    ['vitest4', 'vitest.mts', []],
  ])('in %s, programs that use them compile', (runner, file, types) => {
    const packages = ['typescript', '@types/jest'];
    const project = new Project(runner, releasedFiles(release, 'types'), { packages });
    expectStatus(typecheck(project, ['common.mts', file], { types }), 0);
  });
});
