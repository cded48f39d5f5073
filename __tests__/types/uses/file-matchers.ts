export const fileMatchers = (entry: string) => `
import { configure, resolveNameAsFileSuffix } from '${entry}';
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
