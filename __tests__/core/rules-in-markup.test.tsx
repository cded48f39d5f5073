/** @jest-environment jsdom */
import { maskClassNames, maskUuids, replaceProperty } from '../../src';
import { html, print, UUID_A, UUID_B } from '../support/print';
import { expectMasked } from '../support/markup';

test('text masks reach attributes, text and comments in printed order; property rules skip the DOM', () => {
  const markup = (a, b) => `<p title="${b}" id="${a}"><b>${a}</b>${b}<!--${a}--></p>`;
  expectMasked(
    markup(UUID_B, UUID_A),
    markup('[UUID_1]', '[UUID_2]'),
    maskUuids(),
    replaceProperty('id'),
  );
});

test("a preface takes the printer's indentation, which Jest sets to none for its diff", () => {
  document.head.innerHTML = '<style data-emotion="css">.css-1k9zq12{top:0;}</style>';
  const printed = (indent) =>
    print(html('<p class="css-1k9zq12">'), [maskClassNames({ edition: 2, styles: 'print' })], {
      indent,
    });
  expect(printed(4)).toContain('{\n    top: 0;\n}');
  expect(printed(0)).toContain('{\ntop: 0;\n}');
});
