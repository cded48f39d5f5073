// Real wrappers, fixtures and HTML serializers, in real runs.
import { setupConfig } from '../support/file-project';
import { expectStatus, isJest, Project, type Runner } from '../support/project';

const from = (...names: string[]) => names.map((name) => `components:${name}`);
const COMMON_JS = ['jest-serializer-html', 'jest-serializer-vue'];
const SERIALIZERS = [...COMMON_JS, 'vue3-snapshot-serializer'];

const FIELD = `
  const Field = {
    __scopeId: 'data-v-7ba5bd90',
    setup() {
      const id = vue.useId();
      return () => vue.h('p', [vue.h('label', { for: id }, 'Name'), vue.h('input', { id })]);
    },
  };`;

const FIELD_AS_DOM = `
  <p>
    <label
      for="id-1"
    >
      Name
    </label>
    <input
      id="id-1"
    />
  </p>
`;

function vueProject(runner: Runner, tests: string) {
  const imports = isJest(runner)
    ? `const vue = require('vue'), { mount } = require('@vue/test-utils'), lib = require('snapsmith');
       const load = async (name) => require(name);`
    : `import * as vue from 'vue'; import { mount } from '@vue/test-utils'; import * as lib from 'snapsmith';
       const load = (name) => import(name).then((module) => module.default);`;
  const environment = isJest(runner)
    ? {
        testEnvironment: 'jsdom',
        testEnvironmentOptions: { customExportConditions: ['node'] },
      }
    : { environment: 'jsdom' };
  return new Project(
    runner,
    { 'vue.test.js': imports + FIELD + tests },
    {
      config: {
        ...setupConfig(runner),
        ...environment,
        snapshotSerializers: ['snapsmith/serializers/stable-3'],
      },
      packages: from('vue', '@vue/test-utils', ...SERIALIZERS),
    },
  );
}

test.each<Runner>(['jest30', 'vitest4'])(
  'Vue Test Utils and the HTML serializers in %s',
  (runner) => {
    const serializers = isJest(runner) ? COMMON_JS : SERIALIZERS;
    const project = vueProject(
      runner,
      `
    test('a wrapper prints as its element', () => {
      expect(mount(Field)).toMatchInlineSnapshot(\`${FIELD_AS_DOM}\`);
      expect(mount(Field).findAll('input')).toMatchInlineSnapshot(\`
        [
          <input
            id="id-1"
          />,
        ]
      \`);
    });
    test('its HTML is masked', () => {
      expect(mount(Field).html()).toMatchInlineSnapshot(\`"<p><label for="id-1">Name</label><input id="id-1"></p>"\`);
    });
    test('the ARIA matchers take it', () => {
      expect(mount(Field)).toMatchAriaInlineSnapshot(\`
        - paragraph:
          - textbox "Name"
      \`);
      expect(mount({ render: () => null })).toMatchAriaInlineSnapshot(\`\`);
    });
    test.each(${JSON.stringify(serializers)})('%s lays out the masked string', async (name) => {
      expect.addSnapshotSerializer(await load(name));
      expect.addSnapshotSerializer(lib.stable({ edition: 3 }));
      expect(mount(Field).html()).toMatchSnapshot();
    });
    test('format lays it out as the DOM', () => {
      expect.addSnapshotSerializer(lib.htmlStrings({ format: true }));
      expect(mount(Field).html()).toMatchInlineSnapshot(\`${FIELD_AS_DOM}\`);
    });`,
    );
    expectStatus(project.test(), 0);
    const stored = project.read('__snapshots__/vue.test.js.snap').split('exports[').slice(1);
    expect(stored).toHaveLength(serializers.length);
    for (const snapshot of stored) {
      expect(snapshot).toMatch(/`\s*<p>\s*<label for="id-1">[^]*<input id="id-1"/);
    }
  },
);

test('an Angular fixture, a Lit element and a ticked box', () => {
  const angular = ['core', 'common', 'compiler', 'platform-browser'].map(
    (name) => `@angular/${name}`,
  );
  const source = `
    import '@angular/compiler';
    import { Component, provideZonelessChangeDetection } from '@angular/core';
    import { TestBed } from '@angular/core/testing';
    import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
    import { html, LitElement } from 'lit';
    import { printFormState, printShadowRoots } from 'snapsmith';

    test('fixture', () => {
      TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());
      TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection()] });
      const Greeting = Component({ template: '<h1>Hello</h1>', styles: 'h1 { top: 0 }' })(class {});
      const fixture = TestBed.createComponent(Greeting);
      fixture.detectChanges();
      expect(fixture).toMatchSnapshot();
      expect(fixture.debugElement.children[0]).toMatchInlineSnapshot(\`
        <h1>
          Hello
        </h1>
      \`);
      expect(fixture).toMatchAriaInlineSnapshot(\`- heading "Hello" [level=1]\`);
    });

    test('element', async () => {
      expect.addSnapshotSerializer(printShadowRoots());
      expect.addSnapshotSerializer(printFormState());
      customElements.define('x-terms', class extends LitElement {
        render() { return html\`<input type="checkbox">\${'Agree'}\`; }
      });
      const terms = document.body.appendChild(document.createElement('x-terms'));
      await terms.updateComplete;
      terms.shadowRoot.querySelector('input').click();
      expect(terms).toMatchInlineSnapshot(\`
        <x-terms>
          #shadow-root
            <input
              .checked={true}
              type="checkbox"
            />
            Agree
        </x-terms>
      \`);
    });`;
  const project = new Project(
    'vitest4',
    { 'a.test.js': source },
    {
      config: {
        ...setupConfig('vitest4'),
        environment: 'jsdom',
        snapshotSerializers: ['snapsmith/serializers/stable-3'],
      },
      packages: from(...angular, 'lit'),
    },
  );
  expectStatus(project.test(), 0);
  expect(project.read('__snapshots__/a.test.js.snap')).toContain(
    '`\n<div\n  id="id-1"\n>\n  <h1>\n    Hello\n  </h1>\n</div>\n`',
  );
});
