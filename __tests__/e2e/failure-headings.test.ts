import { Project } from '../support/project';

test.each([{}, { NO_COLOR: undefined, FORCE_COLOR: '1' }])(
  'Jest names the matcher that was called, with %j',
  (env) => {
    const source = `
    test('pairs', () => expect({ a: 1 }).toMatchKeyValueInlineSnapshot(\`a=2\`));
    test('tree', () => expect(document.body).toMatchAriaInlineSnapshot(\`- button\`));`;
    const config = { setupFilesAfterEnv: ['snapsmith/jest'], testEnvironment: 'jsdom' };
    const { output } = new Project('jest30', { 'a.test.js': source }, { config }).test({ env });
    expect(output.match(/expect\(received\)\.\w+/g)).toEqual([
      'expect(received).toMatchKeyValueInlineSnapshot',
      'expect(received).toMatchAriaInlineSnapshot',
    ]);
  },
);
