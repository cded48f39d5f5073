/** @jest-environment jsdom */
import { unwrapElements } from '../../src';
import { html, line } from '../support/print';
import { expectMasked, expectMaskedInReact } from '../support/markup';

describe('unwrapElements', () => {
  test.each([
    ['.w', '<p>a<b>b</b><i lang="en">c</i></p>'],
    ['p > span', '<p>a<span class="w x"><b>b</b></span><i lang="en">c</i></p>'],
    [
      'p :not(span, [lang^=e])',
      '<p><span class="w">a<span class="w x">b</span></span><i lang="en">c</i></p>',
    ],
  ])('%s', (selector, expected) => {
    const before =
      '<p><span class="w">a<span class="w x"><b>b</b></span></span><i lang="en">c</i></p>';
    expectMasked(before, expected, unwrapElements(selector));
  });

  test('works on React trees, by class or component', () => {
    const Theme = ({ children }) => children;
    expectMaskedInReact(
      <p>
        <span className="w">
          <b />
        </span>
      </p>,
      <p>
        <b />
      </p>,
      unwrapElements('span.w'),
    );
    expect(
      line(
        <Theme>
          <b />
        </Theme>,
        unwrapElements('Theme'),
      ),
    ).toBe('<b />');
  });

  test('a root with several children becomes a fragment', () => {
    expect(line(html('<div><b></b><i></i></div>'), unwrapElements('div'))).toBe(
      '<DocumentFragment><b /><i /></DocumentFragment>',
    );
  });
});
