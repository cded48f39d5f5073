/** @jest-environment jsdom */
import fc from 'fast-check';
import { ariaSnapshot, matchAria } from '../../src/aria';
import { configure } from '../../src/matchers/configure';
import { body, lines } from './support';

function updated(html: string, template: string): string {
  const { pass, resolved } = matchAria(body(html), template);
  expect(pass).toBe(false);
  expect(matchAria(document.body, resolved)).toEqual({ pass: true, resolved });
  return resolved;
}

test('a renamed button changes its line alone, and what was left out stays out', () => {
  const html = '<h1>Cart</h1><ul><li>Mug — $9.50</li><li>Tea — $4.00</li></ul>';
  const template = lines('- list:', '  - listitem: /.+ — \\$\\d+\\.\\d+/', '- button "Checkout"');
  expect(updated(`${html}<a href="/">Back</a><button>Place Order</button>`, template)).toBe(
    template.replace('Checkout', 'Place Order'),
  );
});

test('patterns and /children stay inside and on a node that changed', () => {
  const template = lines(
    '- navigation "Old":',
    '  - /children: equal',
    '  - link /\\d+ new/ [expanded]:',
    '    - /url: /^\\/inbox/',
  );
  expect(updated('<nav title="New"><a href="/inbox/1">3 new</a><hr></nav>', template)).toBe(
    lines(
      '- navigation "New":',
      '  - /children: equal',
      '  - link /\\d+ new/:',
      '    - /url: /^\\/inbox/',
      '  - separator',
    ),
  );
});

test('comments and spellings stay', () => {
  const template = lines(
    '# The header',
    '- heading [level=01] # any title',
    '- list: # goods',
    '  # first',
    "  - listitem: 'Mug'",
    '  - listitem: Old # changes',
    '# The end',
  );
  expect(updated('<h1>A</h1><ul><li>Mug</li><li>New</li></ul>', template)).toBe(
    template.replace('Old', 'New'),
  );
});

test.each([
  [
    'a template for a deeper place stays there',
    '<main><button>Help</button><form title="F" aria-label="F"><input><button>Go</button></form>',
    '- textbox\n- button "Send"',
    '- textbox\n- button "Go"',
  ],
  [
    'the most similar sibling takes the line',
    '<button>Cancel</button><button>Save 3 files</button>',
    '- button "Save 2 files"',
    '- button "Save 3 files"',
  ],
  ['a removed node goes', '<h1>A 1</h1>', '- heading /A \\d/\n- button "B"', '- heading /A \\d/'],
  [
    'a new role keeps the name pattern',
    '<a href="/u">User 7</a>',
    '- button /User \\d/',
    '- link /User \\d/:\n  - /url: /u',
  ],
  [
    'what replaced a node is written in full',
    '<hr><h2>Sold out</h2><p>Sorry</p><hr>',
    '- separator\n- button "Buy"\n- separator',
    '- separator\n- heading "Sold out" [level=2]\n- paragraph: Sorry\n- separator',
  ],
  [
    'moved siblings take their patterns along',
    '<p>c3</p><p>b2</p><p>a1</p>',
    '- paragraph: /a\\d/\n- paragraph: /b\\d/\n- paragraph: /c\\d/',
    '- paragraph: /c\\d/\n- paragraph: /b\\d/\n- paragraph: /a\\d/',
  ],
  [
    'a wrapped node keeps its pattern',
    '<hr><nav><button>3 new</button></nav>',
    '- separator\n- button /\\d new/',
    '- separator\n- navigation:\n  - button /\\d new/',
  ],
  [
    'an unwrapped node keeps its pattern',
    '<hr><button>3 new</button>',
    '- separator\n- navigation:\n  - button /\\d new/',
    '- separator\n- button /\\d new/',
  ],
  [
    'a text that gained markup is written in full',
    '<p>Pay <strong>now</strong></p>',
    '- paragraph: Pay now',
    '- paragraph:\n  - text: Pay\n  - strong: now',
  ],
  [
    'a new value between slashes is no pattern',
    '<a href="/docs/">A</a>',
    '- link:\n  - /url: /a',
    '- link:\n  - /url: /^\\/docs\\/$/',
  ],
  [
    'a node that was wrapped and changed keeps its pattern',
    '<main><nav><a href="/new">User 12</a></nav></main>',
    '- main:\n  - link /User \\d+/:\n    - /url: /old',
    '- main:\n  - navigation:\n    - link /User \\d+/:\n      - /url: /new',
  ],
  [
    'a list that was wrapped and changed keeps /children',
    '<main><nav><ul><li>12<li>c</ul></nav></main>',
    '- main:\n  - list:\n    - /children: equal\n    - listitem: /\\d+/\n    - listitem: b',
    '- main:\n  - navigation:\n    - list:\n      - /children: equal\n      - listitem: /\\d+/\n      - listitem: c',
  ],
  [
    'a node that moved and changed stays in the template',
    '<h1>A</h1><hr><a href="/u12">Bo</a>',
    '- link "Al":\n  - /url: /u\\d+/\n- heading\n- separator',
    '- heading\n- separator\n- link "Bo":\n  - /url: /u\\d+/',
  ],
  [
    'a pattern follows its node out of a parent',
    '<p>12</p><nav><hr><hr></nav>',
    '- navigation:\n  - paragraph: /\\d+/\n  - separator\n  - separator',
    '- paragraph: /\\d+/\n- navigation:\n  - separator\n  - separator',
  ],
  [
    'a pattern follows its node into a parent that was left out',
    '<hr><nav title="Now"><h1>A</h1><p>12</p></nav>',
    '- paragraph: /\\d+/\n- separator',
    '- separator\n- navigation:\n  - paragraph: /\\d+/',
  ],
  [
    'a pattern follows its node into a strict list',
    '<nav><hr><p>12</p></nav><main></main>',
    '- navigation:\n  - /children: equal\n  - separator\n- main:\n  - paragraph: /\\d+/',
    '- navigation:\n  - /children: equal\n  - separator\n  - paragraph: /\\d+/\n- main',
  ],
  [
    "a removed node's pattern doesn't loosen another line",
    '<nav><p>12</p></nav><main></main>',
    '- navigation:\n  - paragraph: "11"\n- main:\n  - paragraph: /\\d+/',
    '- navigation:\n  - paragraph: "12"\n- main',
  ],
  [
    "a removed node's pattern doesn't pick one of several that were left out",
    '<nav><p>1</p><p>2</p></nav><main></main>',
    '- navigation\n- main:\n  - paragraph: /\\d+/',
    '- navigation\n- main',
  ],
  [
    'an unquoted regex with a # stays whole before a comment',
    '<p>Order #12</p><hr>',
    '- paragraph: /Order #\\d+/ # varies\n- button',
    '- paragraph: "/Order #\\\\d+/" # varies\n- separator',
  ],
  ['an empty template gains the tree', '<hr>', '', '- separator'],
  ['an emptied tree leaves nothing that is always true', '', '- /children: contain\n- list', ''],
])('%s', (_, html, template, resolved) => {
  expect(updated(html, template)).toBe(resolved);
});

test('`/children: equal` with no entries fails once something appears', () => {
  const emptied = updated('', '- /children: equal\n- list');
  expect(updated('<hr>', emptied)).toBe('- /children: equal\n- separator');
});

test('a long list keeps every pattern when rows come, go and change', () => {
  const numbers = Array.from({ length: 300 }, (_, n) => n);
  const entry = (n: number) => `- paragraph: /^Row ${n}$/`;
  const rows = [...numbers.slice(0, 60).map((n) => n + 1000), ...numbers.slice(0, 240)];
  const html = rows.map((n) => `<p>Row ${n}</p>`).join('');
  expect(updated(html, lines('- /children: equal', ...numbers.map(entry)))).toBe(
    lines(
      '- /children: equal',
      ...rows.map((n) => (n < 1000 ? entry(n) : `- paragraph: Row ${n}`)),
    ),
  );
});

test.each(['contain', 'equal', 'deep-equal'] as const)(
  'under %s, any tree matches the template that was resolved for it',
  (ariaChildren) => {
    const { nodes } = fc.letrec<{ nodes: string; node: string }>((tie) => ({
      nodes: fc.array(tie('node'), { maxLength: 4 }).map((list) => list.join('')),
      node: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a1', 'b2', '<hr>', '<input value="a1">', '<a href="/b2/">a1</a>'),
        fc
          .tuple(fc.constantFrom('nav', 'aside title="b2"', 'h2', 'fieldset'), tie('nodes'))
          .map(([tag, inner]) => `<${tag}>${inner}</${tag.split(' ')[0]}>`),
      ),
    }));
    const modes = fc.infiniteStream(fc.constantFrom('', '', 'contain', 'equal', 'deep-equal'));
    const property = fc.property(nodes, nodes, modes, (before, after, stream) => {
      const template = ariaSnapshot(body(before))
        .replaceAll(/: a1$/gm, ': /a\\d/')
        .replaceAll(/^( *).*:$/gm, (line, indent) => {
          const mode = stream.next().value;
          return mode ? `${line}\n${indent}  - /children: ${mode}` : line;
        });
      const { pass, resolved } = matchAria(body(after), template);
      expect(resolved === template).toBe(pass);
      expect(matchAria(document.body, resolved)).toEqual({ pass: true, resolved });
    });
    configure({ ariaChildren });
    try {
      fc.assert(property, { seed: 1, numRuns: 400 });
    } finally {
      configure({ ariaChildren: 'contain' });
    }
  },
);
