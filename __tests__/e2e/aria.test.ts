import { join } from 'node:path';
import { Project, REPOSITORY, expectStatus, isJest, isMain, type Runner } from '../support/project';

function projectWith(runner: Runner, files: Record<string, string>) {
  const config = isJest(runner)
    ? { setupFilesAfterEnv: ['snapsmith/jest'], testEnvironment: 'jsdom', prettierPath: null }
    : { setupFiles: ['snapsmith/vitest'], environment: 'jsdom' };
  return new Project(runner, files, { config });
}

const SPEC = String.raw`
const show = (html) => Object.assign(document.body, { innerHTML: html });
const changed = Boolean(process.env.CHANGED);
const button = changed ? 'Place Order' : 'Checkout';
const cart = () => show('<ul><li>Mug — $9.50</li></ul><button>' + button + '</button>');

test('stored', () => expect(cart()).toMatchAriaSnapshot());
test('edited', () => {
  expect(cart()).toMatchAriaInlineSnapshot(~
    - list:
      - listitem: /.+ — \\$\\d+\\.\\d+/
    - button "Checkout"
  ~);
});
test('slashes', () => {
  expect(show('<a href="' + (changed ? '/old/docs/x' : '/docs/') + '">Docs</a>')).toMatchAriaInlineSnapshot();
});
test('empty stored', () => expect(show(changed ? '<hr>' : '')).toMatchAriaSnapshot());
test('empty inline', () => {
  expect(show(changed ? '<hr>' : '')).toMatchAriaInlineSnapshot();
});
test('odd text', () => {
  expect(show('<p>~a~ $' + '{b} C:\\d</p>')).toMatchAriaInlineSnapshot();
});
test('select', () => {
  expect(show('<select><option selected>S<option>M<option>L</select>')).toMatchAriaInlineSnapshot(
    '- option "S" [selected]\n- option "M" [selected=false]',
  );
});
test('polled', async () => {
  let polls = 0;
  const loading = () => show(++polls < 4 ? '<p>Step ' + polls + '</p>' : '<h1>Ready</h1>');
  await expect.poll(loading, { interval: 5, timeout: 20000 }).toMatchAriaSnapshot();
});
test('polled until it appears', async () => {
  show('');
  setTimeout(() => show('<h1>Ready</h1>'), 30);
  await expect
    .poll(() => document.querySelector('h1'), { interval: 5, timeout: 20000 })
    .toMatchAriaInlineSnapshot(~- heading "Ready"~);
});
`.replaceAll('~', '`');

const MISUSE = `
test('null', () => expect(null).toMatchAriaSnapshot());
test('text', () => expect('<p>').toMatchAriaInlineSnapshot('- paragraph'));
test('argument', () => expect(document.body).toMatchAriaSnapshot('- button'));
test('template', () => expect(document.body).toMatchAriaInlineSnapshot('- list\\n- button [on]'));
`;

test.each(['jest29', 'jest30', 'vitest4', 'vitest5'] as const)(
  '%s writes, checks and updates',
  (runner) => {
    const project = projectWith(runner, { 'a.test.js': SPEC });
    const stored = () => project.read('__snapshots__/a.test.js.snap');
    expectStatus(project.test(), 0);
    expect(stored()).toContain('\n- list:\n  - listitem: Mug — $9.50\n- button "Checkout"\n');
    expect(stored()).toContain('exports[`polled 1`] = `- heading "Ready" [level=1]`');
    expect(project.read('a.test.js')).toContain(String.raw`- /url: /^\\/docs\\/$/`);
    if (isMain(runner)) expectStatus(project.test({ ci: true }), 0);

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
  const fixture = (name: string) =>
    JSON.stringify(join(REPOSITORY, '__tests__/aria/fixtures', name));
  const spec = `
    import { readFileSync } from 'node:fs';
    import { ariaSnapshot } from 'snapsmith/aria';
    const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
    const pages = [...read(${fixture('print-cases.json')}), ...read(${fixture('rule-cases.json')})];
    // happy-dom's own parser selects the wrong option there.
    test.each(pages.filter(({ name }) => name !== 'select-default'))('$name', ({ html, expected }) => {
      document.body.innerHTML = html;
      expect(ariaSnapshot(document.body)).toBe(expected);
    });
    test('a moved slider', () => {
      document.body.innerHTML = '<input type="range" max="200" value="20">';
      document.body.firstChild.value = '50';
      expect(ariaSnapshot(document.body)).toBe('- slider: "50"');
    });
    test('a detached form', () => {
      const form = Object.assign(document.createElement('form'), { innerHTML: '<input>' });
      expect([form, form.firstChild].map(ariaSnapshot)).toEqual(['- textbox', '- textbox']);
    });
    test('matchers', async () => {
      const own = vi.fn(() => ({ pass: true, message: () => '' }));
      expect.extend({ toMatchAriaSnapshot: own });
      await import('snapsmith/vitest');
      document.body.innerHTML = '<hr>';
      expect(document.body).toMatchAriaSnapshot();
      expect(own).toHaveBeenCalledTimes(1);
      expect(document.body).toMatchAriaInlineSnapshot('- separator');
    });`;
  const project = new Project(
    'vitest4',
    { 'a.test.js': spec },
    { config: { environment: 'happy-dom' }, packages: ['happy-dom'] },
  );
  expectStatus(project.test({ ci: true }), 0);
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
