/** @jest-environment jsdom */
import { configure } from '../../src/matchers/configure';
import { ariaSnapshot, matchAria } from '../../src/aria';
import matchCases from './fixtures/match-cases.json';
import { body, lines } from './support';

const passes = (html: string, template: string) => matchAria(body(html), template).pass;
const LIST = '<ul><li>Oats</li><li><b>Milk</b><hr></li></ul>';

test.each(matchCases)('gives the recorded verdict on $name', ({ html, template, matches }) => {
  const { pass, resolved } = matchAria(body(html), template);
  expect(pass).toBe(matches);
  expect(passes(html, resolved)).toBe(true);
});

test.each([
  ['<button aria-label="User 7">Profile</button>', '- button /User \\d+/: Profile', true],
  ['<button aria-label="User 7">Account</button>', '- button /User \\d+/: Profile', false],
  ['<button>a/b</button>', '- button /a[/]b/', true],
  ['<button></button>', '- button /.*/', false],
  ['<button>a</button>', '- button ""', true],
  ['<button>a b</button>', '- button " a  b"', true],
  ['<button>a</button>', '- button"a" [ disabled = false ][active]', true],
  ['<button>a</button>', '- button [checked=false]', false],
  ['<button>a</button>', '- button: a', false],
  ['<button aria-expanded="false">a</button>', '- button [expanded=false]', true],
  ['<input aria-invalid="spelling">', '- textbox [invalid]', false],
  ['<input aria-invalid="spelling">', '- textbox [invalid=spelling]', true],
  ['<p>/a+b/</p>', '- paragraph: /a+b/', true],
  ['<p>/(/</p>', '- paragraph: /(/', true],
  ['<p>a</p>', '- paragraph: ""', true],
  ['<p>1.50</p>', '- paragraph: 1.50', true],
  ['<p>1.5</p>', '- paragraph: 1.50', false],
  [LIST, '- list: [listitem, listitem]', true],
  [LIST, '- /children: equal\n- listitem\n- listitem', true],
  [LIST, '- /children: deep-equal\n- list:\n  - /children: contain\n  - listitem', true],
])('on %s, %j gives %s', (html, template, verdict) => {
  expect(passes(html, template)).toBe(verdict);
});

test.each([
  ['<button>Step 1: Pay</button>', '- button "Step 1: Pay"', `- 'button "Step 1: Pay"'`],
  ['<h1>Issue #1</h1>', '- heading /e #\\d/ [level=1]', `- 'heading /e #\\d/ [level=1]'`],
  ['<p>Total: 4</p>', '- paragraph: /Total: \\d/', '- paragraph: "/Total: \\\\d/"'],
  ['<p>Order #4</p>', '- paragraph: /Order #\\d/', '- paragraph: "/Order #\\\\d/"'],
  ['<p>Name:</p>', '- paragraph: Name:', '- paragraph: "Name:"'],
  ['@ann', '- text: @ann', '- text: "@ann"'],
  ['[1]', '- text: [1]', '- text: "[1]"'],
  ['<p>- a: b: c</p>', '- paragraph: |\n    - a: b: c', '- paragraph: "- a: b: c"'],
])("reads Vitest's unquoted spelling for %s, and writes YAML", (html, template, resolved) => {
  expect(matchAria(body(html), template)).toEqual({ pass: true, resolved });
  expect(passes('<button>x</button><h1>x</h1><p>x</p>x', template)).toBe(false);
});

test.each([
  ['spaces', '\n    - list:\n      - listitem: Oats\n  '],
  ['tabs', '\n\t\t- list:\n\t\t  - listitem: Oats\n\t'],
  ['a tab for each level', '- list:\n\t- listitem: Oats'],
  ['a BOM and CRLF', '\ufeff- list:\r\n  - listitem: Oats\r\n'],
])('reads a template with %s', (_, template) => {
  const resolved = lines('- list:', '  - listitem: Oats');
  expect(matchAria(body(LIST), template)).toEqual({ pass: true, resolved });
});

test.each([
  ['<a href="/docs/">Docs</a>', '<a href="/old/docs/x">Docs</a>'],
  ['<a href="">Docs</a>', '<a href="/x">Docs</a>'],
  ['<a href="a  b">Docs</a>', '<a href="a b">Docs</a>'],
  ['<button>/tmp/</button>', '<button>mytmpdir</button>'],
  ['<p>/a.c/</p>', '<p>/abc/</p>'],
  ['<input title="A" placeholder="//">', '<input title="A" placeholder="x">'],
  ['', '<hr>'],
  ['<p hidden>a</p>', 'a'],
])('the snapshot of %j holds for it and fails for %j', (html, other) => {
  const snapshot = ariaSnapshot(body(html));
  expect([passes(html, snapshot), passes(other, snapshot)]).toEqual([true, false]);
});

test('a text between slashes is written as a regex that Playwright reads the same way', () => {
  expect(ariaSnapshot(body('<a href="/docs/">/docs/</a>'))).toBe(
    lines('- link "/docs/":', '  - /url: /^\\/docs\\/$/'),
  );
});

describe('configure({ ariaChildren })', () => {
  afterEach(() => configure({ ariaChildren: 'contain' }));

  test.each([
    ['- list', [true, true, false]],
    ['- list:\n  - listitem: Oats', [true, false, false]],
    ['- list:\n  - listitem\n  - listitem', [true, true, false]],
    ['- list:\n  - /children: contain\n  - listitem: Oats', [true, true, true]],
    ['- listitem: Oats\n- listitem:\n  - text: Milk\n  - separator', [true, true, true]],
  ])('%j under contain, equal and deep-equal', (template, verdicts) => {
    const under = (ariaChildren) => (configure({ ariaChildren }), passes(LIST, template));
    expect(['contain', 'equal', 'deep-equal'].map(under)).toEqual(verdicts);
  });
});

test('a near miss among many similar siblings ends, and names the one line', () => {
  const row = '<li><ul><li>a</li><li>a</li></ul></li>';
  const template = ariaSnapshot(body(`<ul>${row.repeat(200)}</ul><button>Old</button>`));
  expect(matchAria(body(`<ul>${row.repeat(400)}</ul><button>New</button>`), template)).toEqual({
    pass: false,
    resolved: template.replace('Old', 'New'),
  });
});

describe('a bad template', () => {
  test('is shown with its line, its column and a caret', () => {
    expect(() => matchAria(body(''), '- list:\n  - heading "A" [level=x]')).toThrow(
      new Error(
        lines(
          "snapsmith: matchAria() can't read the template at line 2, column 17. [level] needs a number, as in [level=2].",
          '',
          '    - heading "A" [level=x]',
          '                  ^',
        ),
      ),
    );
  });

  test.each([
    ['button "A"', 'line 1, column 1. A template is a list'],
    ['- button "A', 'line 1, column 10. The name has no closing "'],
    ['- button /A', 'line 1, column 10. The regex has no closing /'],
    ['- button /(/', 'line 1, column 10. Invalid regular expression: /(/'],
    ['- button /a/i', 'line 1, column 13. A regex takes no flags'],
    ['- button Save', 'line 1, column 10. Unexpected "Save"'],
    [`- 'button "it''s" [on]'`, 'line 1, column 19. There is no state [on]'],
    ['- button [disabled=mixed]', 'line 1, column 10. [disabled] can be true or false'],
    ['- list:\n\t- button Save', 'line 2, column 11. Unexpected "Save"'],
    ['- 42', 'line 1, column 3. An entry starts with a role'],
    ['- list\n- paragraph:', 'line 2, column 13. Expected a text or a list of entries'],
    ['- list\n-', 'line 2, column 2. Expected a role'],
    ['- link:\n  - /href: a', 'line 2, column 5. There is no /href'],
    ['- /url: a', 'line 1, column 3. /url belongs to an element'],
    ['- /children: same', 'line 1, column 14. /children can be contain or equal or deep-equal'],
    ['- paragraph: /(\\d+ items/', 'line 1, column 14. Invalid regular expression: /(\\d+ items/'],
    ['- list\n  - listitem', 'line 1, column 7. An entry with children ends in a colon.'],
    ['- list\n---\n- list', 'line 2, column 1. A template is one list: delete the "---".'],
    ['- list:\n    - listitem: a\n  - listitem', 'line 3, column'],
    ['- text: "a', 'line 1, column 11. Missing closing "quote. Check the indentation'],
  ])('%j', (template, message) => {
    expect(() => matchAria(body(''), template)).toThrow(message);
  });

  test("is not one that spells a page's text between slashes, as Playwright does", () => {
    const link = '- link:\n  - /url: /c++/';
    expect(matchAria(body('<a href="/c++/">C</a><hr>'), `${link}\n- button`)).toEqual({
      pass: false,
      resolved: `${link}\n- separator`,
    });
  });

  test('has to be a string', () => {
    expect(() => matchAria(body(''), undefined as never)).toThrow(
      'snapsmith: matchAria() needs "template" to be a string, but got undefined.',
    );
  });
});

describe("with ariaStates: 'equal'", () => {
  beforeEach(() => configure({ ariaStates: 'equal' }));
  afterEach(() => configure({ ariaStates: undefined }));

  test.each([
    ['<button>Pay</button>', '- button "Pay"', true],
    ['<button disabled>Pay</button>', '- button "Pay"', false],
    ['<button disabled>Pay</button>', '- button "Pay" [disabled]', true],
    ['<button aria-expanded="false">Pay</button>', '- button', true],
    ['<p><button aria-pressed="mixed">Pay</button></p>', '- paragraph:\n  - button', false],
    ['<h2>Cart</h2>', '- heading "Cart"', true],
  ])('on %s, %j gives %s', (html, template, verdict) => {
    expect(passes(html, template)).toBe(verdict);
  });

  test('an update adds the state, and keeps the pattern', () => {
    expect(matchAria(body('<button disabled>Pay 40</button>'), '- button /Pay \\d+/')).toEqual({
      pass: false,
      resolved: '- button /Pay \\d+/ [disabled]',
    });
  });
});

test('a DOM that is too deep gets a clear error, and 1,000 levels are read', () => {
  const nested = (levels) => {
    let element = document.createElement('hr') as Element;
    for (let level = 0; level < levels; level++) {
      const parent = document.createElement('article');
      parent.append(element);
      element = parent;
    }
    return element;
  };
  expect(matchAria(nested(1000), ariaSnapshot(nested(1000)).split('\n').at(-1)!.trim()).pass).toBe(
    true,
  );
  const deep = nested(5000);
  expect(() => ariaSnapshot(deep)).toThrow(
    "snapsmith: ariaSnapshot() can't read a DOM that is nested this deeply",
  );
  expect(() => matchAria(deep, '- article')).toThrow("snapsmith: matchAria() can't read a DOM");
});
