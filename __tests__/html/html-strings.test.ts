/** @jest-environment jsdom */
import fc from 'fast-check';
import {
  collapseRepeats,
  combine,
  htmlStrings,
  maskClassNames,
  maskGeneratedIds,
  maskPaths,
  maskTestIds,
  maskUuids,
  removeAttributes,
  removeFrameworkAttributes,
  replaceText,
  stable,
  unwrapElements,
  ValueRedaction,
} from '../../src';
import { html, line, print, UUID_A, UUID_B } from '../support/print';
import { check, SAME } from '../support/text-cases';

const markupRules = () => [
  maskGeneratedIds(),
  maskClassNames(),
  maskTestIds(),
  removeFrameworkAttributes(),
  removeAttributes('style'),
  unwrapElements('.theme'),
  maskUuids(),
];
const inStrings = combine(htmlStrings(), ...markupRules());

describe('only the masked spans change', () =>
  check(inStrings, [
    [
      `<LABEL  FOR=':r5:'>a</LABEL><input\n id = ":r5:" >`,
      `<LABEL  FOR='id-1'>a</LABEL><input\n id = "id-1" >`,
    ],
    ['<input id=:r5: data-testid=a>', '<input id=id-1 data-testid=[removed]>'],
    ['<p data-testid>a</p>', '<p data-testid=[removed]>a</p>'],
    ['<p data-testid="">a</p>', '<p data-testid="[removed]">a</p>'],
    [`<p data-testid="${UUID_A}">${UUID_B}</p>`, '<p data-testid="[removed]">[UUID_1]</p>'],
    ['<p class="a  _card_9fk2a_4">a</p>', '<p class="a  card">a</p>'],
    [
      '<p data-v-7ba5bd90="" a data-v-7ba5bd91><!--v-if--> <!-- note --></p>',
      '<p a> <!-- note --></p>',
    ],
    ['<br style=a /><p style="b" a>', '<br /><p a>'],
    ['<main><div class="theme"><p>a</div></main>', '<main><p>a</main>'],
    ['<p id=":r1:"><b>a</i></p></p><i id=":r2:" <', '<p id="id-1"><b>a</i></p></p><i id=":r2:" <'],
    ['\ufeff<!DOCTYPE html>\r\n<p id=":r1:">', '\ufeff<!DOCTYPE html>\r\n<p id="id-1">'],
    ['Hello <b id=":r1:">Ada</b>\n', 'Hello <b id="id-1">Ada</b>\n'],
    [
      '<g fill="url(&quot;#:r1:&quot;)" id=":r1:"/>',
      '<g fill="url(&quot;#id-1&quot;)" id="id-1"/>',
    ],
    ['<a id="&laquo;r1&raquo;-x &amp&lt; &#171;r2&#xbb;">', '<a id="id-1-x &amp&lt; id-2">'],
    [
      '<svg><title id=":r1:">a<a id=":r2:"/></title></svg>',
      '<svg><title id="id-1">a<a id="id-2"/></title></svg>',
    ],
    [`<script>'<p id=":r1:">'</script><textarea><p id=":r1:"></textarea>`, SAME],
    ['<p>:r1: &lt;p id=":r1:"&gt;<!-- <p id=":r1:"> --></p>', SAME],
  ]));

describe('what is not HTML stays', () =>
  check(inStrings, [
    ['a < b and c id=":r1:" > d', SAME],
    ['Array<string data-testid="a">', SAME],
    ['Write <input data-testid="a"> for a field.', SAME],
    ['Use <b id=":r1:">bold</b> here.', SAME],
    ['<ada@example.com style="a">', SAME],
  ]));

test('a placeholder stays inside its attribute', () => {
  const masked = (text, placeholder) =>
    combine(htmlStrings(), maskTestIds({ placeholder })).apply(text);
  expect(masked('<p data-qa="a">', 'say "hi"')).toBe('<p data-qa="say &quot;hi&quot;">');
  expect(masked('<p data-qa=a b>', 'a test')).toBe('<p data-qa="a test" b>');
});

test('numbers are shared across the snapshot, at any depth, and a broken link shows', () => {
  const snapshot = (target) =>
    line([html('<p id=":r7:"></p>'), { deep: [`<a id=":r9:" href="#${target}">`] }], inStrings);
  expect(snapshot(':r7:')).toBe('[<p id="id-1" />, {"deep": ["<a id="id-2" href="#id-1">"]}]');
  expect(snapshot(':r8:')).toContain('href="#id-3"');
});

test('repeats collapse', () => {
  const list = `<ul>${'\n <li>a</li>'.repeat(5)}\n <li><b>b</b></li>\n</ul>`;
  expect(combine(htmlStrings(), collapseRepeats({ keep: 2 })).apply(list)).toBe(
    '<ul>\n <li>a</li>\n <li>a</li>… 3 more\n <li><b>b</b></li>\n</ul>',
  );
});

test('rules for data and text see one string, as they do without it', () => {
  const rules = [
    new ValueRedaction((_, value) => value === 'a', 'X'),
    replaceText(/<i>.*<\/i>/, '[I]'),
  ];
  expect(combine(htmlStrings(), ...rules).apply('<p id="a"><i>b</i></p>')).toBe(
    '<p id="a">[I]</p>',
  );
});

test('markup that a page shows as text is left alone', () => {
  const sample = html('<pre>&lt;p data-testid="a"&gt;&lt;/p&gt;</pre>');
  expect(print(sample, [inStrings])).toBe(print(sample));
});

test('it is part of stable in edition 2 alone', () => {
  const field = '<input id=":r5:">';
  expect(stable({ edition: 2 }).apply(field)).toBe('<input id="id-1">');
  expect(stable({ edition: 2, htmlStrings: false }).apply(field)).toBe(field);
  expect(stable().apply(field)).toBe(field);
});

test('unclosed tags may nest without limit', () => {
  const deep = '<div>'.repeat(20_000) + '</p>'.repeat(20_000);
  expect(inStrings.apply(`${deep}<a id=":r1:">`)).toBe(`${deep}<a id="id-1">`);
});

const PIECES = [
  '<',
  '>',
  '</',
  '/>',
  '<p',
  '<svg',
  '</p>',
  '<script>',
  '<!--',
  '-->',
  '<!',
  '<?',
  '<![CDATA[',
];
const soup = fc
  .array(fc.constantFrom(...PIECES, ' ', '=', '"', "'", ' a', '&', '&amp;', '&lt', 'b', ']]>'), {
    maxLength: 25,
  })
  .map((pieces) => `<i>${pieces.join('')}`);

test('any text without noise stays byte for byte, and noise before it is still found', () => {
  const ids = combine(htmlStrings(), maskGeneratedIds());
  fc.assert(
    fc.property(soup, (text) => {
      expect(ids.apply(`<b id=":r1:">${text}`)).toBe(`<b id="id-1">${text}`);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

const { page } = fc.letrec((tie) => ({
  page: fc
    .tuple(
      fc.constantFrom('div', 'span', 'x-card'),
      fc.subarray([
        ' aria-controls=":r1: :r2:"',
        ' class="a _card_9fk2a_4"',
        ' data-testid="x"',
        ' data-v-7ba5bd90',
        ' id=":r2:"',
        ' style="top: 0"',
        ` title="&quot;${UUID_A}&amp;"`,
      ]),
      fc.array(tie('child'), { maxLength: 3 }),
    )
    .map(
      ([tag, attributes, children]) =>
        `<${tag}${attributes.join('')}>${children.join('')}</${tag}>`,
    ),
  child: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('<br>', '<i>a &lt; b</i>', '<!--v-if-->', '<!-- a -->', `<b>${UUID_B}</b>`),
    tie('page'),
    tie('page').map((inner) => `<div class="theme">${inner}</div>`),
  ),
}));

test('a string is masked as its DOM is, and laid out as its DOM is', () => {
  const formatted = combine(htmlStrings({ format: true }), ...markupRules());
  fc.assert(
    fc.property(page as fc.Arbitrary<string>, (text) => {
      const asDom = print(html(text), markupRules());
      expect(print(html(inStrings.apply(text) as string))).toBe(asDom);
      expect(print(text, [formatted])).toBe(asDom);
    }),
    { seed: 1, numRuns: 60 },
  );
});

describe('format', () => {
  const format = (value, ...more) => print(value, [htmlStrings({ format: true }), ...more]);

  test('indentation and the order of attributes do not count', () => {
    const indented = `\n  <form b='2' a=1>\r\n <label>\n  Your   name\n </label>\n <input>  <p> Hi </p></form>\n`;
    expect(format(indented)).toBe(
      print(html('<form a="1" b="2"><label>Your name</label><input><p>Hi</p></form>')),
    );
  });

  test.each([
    ['<pre>a  b\n c</pre>', '<pre>a b\n c</pre>'],
    ['<pre><b> a</b></pre>', '<pre><b>a</b></pre>'],
    ['<textarea>a\n</textarea>', '<textarea>a</textarea>'],
    ['<p>Hi <b>Ada</b></p>', '<p>Hi<b>Ada</b></p>'],
    ['<p>a&nbsp;b</p>', '<p>a b</p>'],
    ['<p>a</p></i>', '<p>a</p>'],
    ['<p a="1" a="2"></p>', '<p a="1"></p>'],
  ])('%j differs from %j', (one, other) => {
    expect(format(one)).not.toBe(format(other));
  });

  test('it indents inside an object, and ends what HTML ends', () => {
    expect(format({ list: '<ul><li>a<li>b</ul>' })).toBe(
      '{\n  "list": <ul>\n    <li>\n      a\n    </li>\n    <li>\n      b\n    </li>\n  </ul>,\n}',
    );
  });

  test('a placeholder is not taken for a tag', () => {
    expect(format('<p>/shop/a.ts</p>', maskPaths({ root: '/shop' }))).toBe(
      '<p>\n  &lt;root&gt;/a.ts\n</p>',
    );
  });

  test.each(['<root>/src/a.ts', '<T>(a: T) => a', 'a < b'])('%j stays a string', (text) => {
    expect(format(text)).toBe(`"${text}"`);
  });
});

test('format tells text that was escaped twice from text that was escaped once', () => {
  const shown = (text) => print(`<p>${text}</p>`, [htmlStrings({ format: true })]);
  expect(shown('&lt;b&gt; &amp; c')).toBe('<p>\n  &lt;b&gt; & c\n</p>');
  expect(shown('&amp;lt;b&amp;gt; &amp;amp; c')).toBe('<p>\n  &amp;lt;b&amp;gt; &amp;amp; c\n</p>');
});

test('an attribute that follows a removed one at once stays apart from the tag', () => {
  expect(combine(htmlStrings(), removeAttributes('id')).apply('<a id="x"href="/">')).toBe(
    '<a href="/">',
  );
});

describe('a removed comment', () => {
  test.each([
    ['<div>\n  <!--v-if-->\n  <p></p>\n</div>', '<div>\n  <p></p>\n</div>'],
    ['<div>\r\n\t<!--v-if--> \r\n</div>', '<div>\r\n</div>'],
    ['<div>\n  <!--v-if--> <!----><!---->\n  <!--v-if-->\n</div>', '<div>\n</div>'],
    ['<!--v-if-->\n<!--v-if-->\n<p></p>', '<p></p>'],
    ['<p></p>\r\n<!--v-if-->\r\n<!--v-if-->', '<p></p>'],
    ['<p></p>\n<!--v-if-->\n', '<p></p>\n'],
    ['<p></p>\n\n<!--v-if-->\n\n<p></p>', '<p></p>\n\n\n<p></p>'],
    ['<!--v-if-->', ''],
  ])('takes its line with it: %j', (before, after) => {
    expect(stable({ edition: 3 }).apply(before)).toBe(after);
    expect(stable({ edition: 2 }).apply(before)).toBe(before.replace(/<!--.*?-->/g, ''));
  });

  test.each([
    '<p>\n  a <!--v-if-->\n</p>',
    '<p>\n  <!--v-if--> a\n</p>',
    '<p>\n  <!--v-if--></p>',
    '<p>\n  <!--v-if--><!--note-->\n</p>',
    '<pre><b>a\n<!--v-if-->\nb</b></pre>',
  ])('leaves a line that has content: %j', (text) => {
    expect(stable({ edition: 3 }).apply(text)).toBe(text.replace('<!--v-if-->', ''));
  });
});

describe.each([undefined, 3] as const)('format, in edition %s,', (edition) => {
  const format = (text) => line(text, htmlStrings({ edition, format: true }));

  test.each([
    '<ItemID>7</ItemID>',
    '<order orderID="1"><ItemID>7</ItemID></order>',
    '<data><ItemID>7</ItemID></data>',
    '<Data><Link>a</Link></Data>',
    '<ORDER><ID>7</ID></ORDER>',
    '<SOAP-ENV:BODY><A>7</A></SOAP-ENV:BODY>',
    '<?xml version="1.0"?><table><TR>7</TR></table>',
  ])('keeps the case of XML: %s', (text) => {
    expect(format(text).replace(/ (?=>)/g, '')).toBe(text);
    expect(format(text.toLowerCase())).not.toBe(format(text));
  });

  test.each([
    '<DIV CLASS="a"><Span>b</Span><BR></DIV>',
    '<MY-CARD><P>b</P></MY-CARD>',
    '<p><svg><clipPath></clipPath></svg></p>',
  ])('ignores the case of HTML: %s', (text) => {
    expect(format(text)).toBe(format(text.toLowerCase()));
  });

  test('keeps the case of an SVG file from edition 3 on', () => {
    expect(format('<svg><clipPath/></svg>')).toContain(edition ? '<clipPath' : '<clippath');
  });
});

describe('format reads XML as XML in edition 3', () => {
  const format = (text) => print(text, [htmlStrings({ edition: 3, format: true })]);

  test.each([
    ['<data itemID="1">x</data>', '<data itemid="1">x</data>'],
    ['<data><CODE>1</CODE></data>', '<data><code>1</code></data>'],
    ['<v>a  b</v>', '<v>a b</v>'],
  ])('%s differs from %s', (one, other) => expect(format(one)).not.toBe(format(other)));

  test('a link has content, and indentation is none', () => {
    expect(format('<rss>\n <link>a</link>\n</rss>')).toBe(
      '<rss>\n  <link>\n    a\n  </link>\n</rss>',
    );
  });
});
