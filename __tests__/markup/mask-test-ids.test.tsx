/** @jest-environment jsdom */
import { maskTestIds } from '../../src';
import { line } from '../support/print';
import { expectMasked, expectMaskedInReact } from '../support/markup';

describe('maskTestIds', () => {
  test.each(['data-testid', 'data-test-id', 'data-test', 'data-cy', 'data-qa', 'testID'])(
    'masks %s',
    (name) => {
      expectMasked(
        `<p id="a" ${name}="x"></p>`,
        `<p id="a" ${name}="[removed]"></p>`,
        maskTestIds(),
      );
      expectMaskedInReact(
        <p {...{ [name]: 'x' }} />,
        <p {...{ [name]: '[removed]' }} />,
        maskTestIds(),
      );
      expect(line({ [name]: 5 }, maskTestIds())).toBe(`{"${name}": "[removed]"}`);
    },
  );

  test('takes other attributes, a placeholder, or removes', () => {
    const before = '<p data-e2e="a" data-testid="b"></p>';
    expectMasked(
      before,
      '<p data-e2e="?" data-testid="b"></p>',
      maskTestIds({ attributes: ['data-e2e'], placeholder: '?' }),
    );
    expectMasked(before, '<p data-e2e="a"></p>', maskTestIds({ remove: true }));
  });

  test('leaves the live DOM alone and constructs no custom element', () => {
    const constructed = jest.fn();
    customElements.define(
      'x-card',
      class extends HTMLElement {
        constructor() {
          super();
          constructed();
        }
      },
    );
    const card = document.createElement('x-card');
    card.dataset.testid = 'a';
    const fragment = document.createDocumentFragment();
    fragment.append(card);
    expect(line(fragment, maskTestIds())).toBe(
      '<DocumentFragment><x-card data-testid="[removed]" /></DocumentFragment>',
    );
    expect([card.dataset.testid, constructed.mock.calls.length]).toEqual(['a', 1]);
  });
});
