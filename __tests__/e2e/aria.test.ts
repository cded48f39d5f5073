import { join } from 'node:path';
import {
  Project,
  REPOSITORY,
  expectStatus,
  fixturesIn,
  isJest,
  type Runner,
} from '../support/project';

function projectWith(runner: Runner, files: Record<string, string>) {
  const config = isJest(runner)
    ? { setupFilesAfterEnv: ['snapsmith/jest'], testEnvironment: 'jsdom', prettierPath: null }
    : { setupFiles: ['snapsmith/vitest'], environment: 'jsdom' };
  return new Project(runner, files, { config });
}

const fixture = fixturesIn(__dirname);

const MISUSE = `
test('null', () => expect(null).toMatchAriaSnapshot());
test('text', () => expect('<p>').toMatchAriaInlineSnapshot('- paragraph'));
test('argument', () => expect(document.body).toMatchAriaSnapshot('- button'));
test('template', () => expect(document.body).toMatchAriaInlineSnapshot('- list\\n- button [on]'));
`;

test.each(['jest29', 'jest30', 'vitest4', 'vitest5'] as const)(
  '%s writes, checks and updates',
  (runner) => {
    const project = projectWith(runner, { 'a.test.js': fixture('aria.test.js') });
    const stored = () => project.read('__snapshots__/a.test.js.snap');
    expectStatus(project.test(), 0);
    expect(stored()).toContain('\n- list:\n  - listitem: Mug — $9.50\n- button "Checkout"\n');
    expect(stored()).toContain('exports[`polled 1`] = `- heading "Ready" [level=1]`');
    expect(project.read('a.test.js')).toContain(String.raw`- /url: /^\\/docs\\/$/`);
    expectStatus(project.test({ ci: true }), 0);

    const before = project.read('a.test.js');
    project.write('misuse.test.js', MISUSE);
    const failed = project.test({ env: { CHANGED: '1' } });
    expect(failed.output).toMatch(/Tests:? +9 failed(,| \|) 4 passed/);
    expect(failed.output).toMatch(
      /\n +- listitem: \/\.\+ — .*\n *- - button "Checkout"\n *\+ - button "Place Order"\n/,
    );
    for (const message of [
      'toMatchAriaSnapshot() needs an element, a fragment or a document, but got null.',
      'toMatchAriaInlineSnapshot() needs an element, a fragment or a document, but got "<p>".',
      'but got "- button". Pass a template to toMatchAriaInlineSnapshot().',
      "toMatchAriaInlineSnapshot() can't read the template at line 2, column 10.",
    ]) {
      expect(failed.output).toContain(message);
    }
    expect(project.read('a.test.js')).toBe(before);

    expectStatus(project.test({ update: true, args: ['a.test.js'], env: { CHANGED: '1' } }), 0);
    // Without Prettier, Jest starts the lines that it writes at the margin.
    const unindented = (source: string) => source.replace(/^ +/gm, '');
    expect(unindented(project.read('a.test.js'))).toBe(
      unindented(before)
        .replace('- button "Checkout"', '- button "Place Order"')
        .replace(String.raw`/^\\/docs\\/$/`, '/old/docs/x')
        .replace('Snapshot(``)', 'Snapshot(`- separator`)'),
    );
    expect(stored()).toContain('exports[`empty stored 1`] = `- separator`');
  },
);

test('vitest3 says which version the matchers need, and has the functions', () => {
  const spec = `
    import { ariaSnapshot } from 'snapsmith/aria';
    test('a', () => {
      expect(ariaSnapshot(document.createElement('hr'))).toBe('- separator');
      expect(() => expect(document.body).toMatchAriaSnapshot()).toThrow('needs Vitest 4.1.4');
    });`;
  expectStatus(projectWith('vitest3', { 'a.test.js': spec }).test(), 0);
});

test("happy-dom gives Playwright's text, and a matcher that Vitest has stays in place", () => {
  const project = new Project(
    'vitest4',
    { 'a.test.js': fixture('aria-happy-dom.test.js') },
    { config: { environment: 'happy-dom' }, packages: ['happy-dom'] },
  );
  const env = { CASES: join(REPOSITORY, '__tests__/aria/fixtures') };
  expectStatus(project.test({ ci: true, env }), 0);
});

test('nothing of it runs before the first ARIA assertion', () => {
  const spec = `
    test('a', () => {
      const split = jest.spyOn(String.prototype, 'split');
      const buildsRoles = () => split.mock.contexts.some((text) => text.includes('menuitemcheckbox'));
      expect(document.createElement('hr')).toMatchAriaInlineSnapshot('- separator');
      expect(buildsRoles()).toBe(true);
      split.mockClear();
      expect(document.createElement('hr')).toMatchAriaInlineSnapshot('- separator');
      expect(buildsRoles()).toBe(false);
    });`;
  expectStatus(projectWith('jest30', { 'a.test.js': spec }).test(), 0);
});
