import { expectStatus, Project, type Runner } from '../support/project';
import { typecheck } from '../support/typecheck';

const USES = `
import { NullFilter, ReplacedRedaction } from 'snapsmith';
configure({ resolveFilePath: resolveNameAsFileSuffix, indentSize: 4 });
const user = { id: 1, tags: ['a'] };
export async function uses(): Promise<void> {
  const done: Promise<void> = expect(user).toJsonSnapshot({ filters: ['.id', new NullFilter()] });
  await done;
  await expect(user).toYamlSnapshot({ redactions: [new ReplacedRedaction('.id', '[ID]')] });
  await expect(Promise.resolve([user])).resolves.toMarkdownSnapshot({ filters: ['.tags[]'] });
  await expect.poll(() => user).toJsonSnapshot({ filters: ['.id'] });
  // @ts-expect-error no such key
  await expect.poll(() => user).toJsonSnapshot({ filters: ['.di'] });
  await expect('a').toMatchFileSnapshot('./a.txt');
  expect(user).toMatchJsonFile({ normalizers: [(value, { key }) => (key === 'id' ? 0 : value)] });
  expect('a').toMatchTextFile({ normalizers: [(text) => text.trim()] });
  // @ts-expect-error no such key
  await expect(user).toJsonSnapshot({ filters: ['.di'] });
  // @ts-expect-error no such key
  await expect(Promise.resolve(user)).resolves.toJsonSnapshot({ filters: ['.di'] });
  // @ts-expect-error a table has no indentation
  await expect(user).toMarkdownSnapshot({ indent: 2 });
}`;

const JEST = `import { configure, resolveNameAsFileSuffix } from 'snapsmith/jest';`;
const VITEST = `import { expect } from 'vitest';
import { configure, resolveNameAsFileSuffix } from 'snapsmith/vitest';`;

test.each<[Runner, string, string, string[]]>([
  ['jest29', '@types/jest', JEST, ['jest']],
  ['jest30', '@types/jest', JEST, ['jest']],
  ['jest30', '@jest/globals', `import { expect } from '@jest/globals';\n${JEST}`, []],
  ['vitest3', 'vitest', VITEST, []],
  ['vitest4', 'vitest', VITEST, []],
  ['vitest5', 'vitest', VITEST, []],
])('%s with %s checks options against the received type', (runner, source, imports, types) => {
  const packages = ['typescript', source, ...(source === '@jest/globals' ? ['expect'] : [])];
  const project = new Project(runner, { 'uses.mts': imports + USES }, { packages });
  expectStatus(typecheck(project, ['uses.mts'], { types }), 0);
});
