/** @jest-environment jsdom */
import { maskUuids, replaceProperty } from '../../src';
import { UUID_A, UUID_B } from '../support/print';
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
