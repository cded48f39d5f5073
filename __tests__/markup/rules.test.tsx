/** @jest-environment jsdom */
import { act } from 'react';
import { create } from 'react-test-renderer';
import {
  collapseRepeats,
  maskClassNames,
  maskDates,
  maskGeneratedIds,
  maskTestIds,
  maskUuids,
  removeAttributes,
  removeFrameworkAttributes,
  removeProperty,
  replaceProperty,
  replaceText,
  unwrapElements,
} from '../../src';
import { html, line, print, UUID_A, UUID_B } from '../support/print';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

function toJson(element) {
  const warning = jest.spyOn(console, 'error').mockImplementation(() => {});
  let renderer;
  act(() => void (renderer = create(element)));
  warning.mockRestore();
  return renderer.toJSON();
}

const expectMasked = (before, after, ...rules) =>
  expect(print(html(before), rules)).toBe(print(html(after)));
function expectMaskedInReact(before, after, ...rules) {
  expect(print(before, rules)).toBe(print(after));
  expect(print(toJson(before), rules)).toBe(print(toJson(after)));
}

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

test('text masks reach attributes, text and comments in printed order; property rules skip the DOM', () => {
  const markup = (a, b) => `<p title="${b}" id="${a}"><b>${a}</b>${b}<!--${a}--></p>`;
  expectMasked(
    markup(UUID_B, UUID_A),
    markup('[UUID_1]', '[UUID_2]'),
    maskUuids(),
    replaceProperty('id'),
  );
});

describe('maskGeneratedIds', () => {
  const idOf = (id, options?) =>
    /id="(.*)"/.exec(line(<p id={id} />, maskGeneratedIds(options)))![1];

  test.each([
    ':r0:',
    ':r1a:',
    '«r0»',
    '_r_0_',
    ':R1H1:',
    '_R_2l_',
    ':app-r0:',
    '_app-R_1H1_',
    '«appr3»',
    'radix-:r1:',
    'radix-_r_b_',
    'headlessui-menu-button-:r2:',
    'headlessui-dialog-7',
    'react-aria8123456-:r3:',
    'react-aria-12',
    'mui-3',
    'v-0',
    'mat-input-4',
    'cdk-describedby-message-ng-1-2',
  ])('%s is generated', (id) => {
    expect(idOf(id)).toBe('id-1');
  });

  test.each([
    'email-42',
    'form:r1:name',
    ':root:',
    'user_r_1_name',
    '_header_title_',
    'v-model',
    'nav-0',
    'mat-input',
    'mui-3d',
    'format-1',
    'v-1-2',
    'team__owner_id__exact',
    'order__customer_id_1',
  ])('%s is not', (id) => {
    expect(idOf(id)).toBe(id);
  });

  test('keeps what a person added, and takes patterns', () => {
    expect([idOf(':r4:-email'), idOf('radix-:r0:-trigger-a')]).toEqual([
      'id-1-email',
      'id-1-trigger-a',
    ]);
    expect(idOf('ember123', { patterns: [/^ember\d+$/g] })).toBe('id-1');
  });

  test('a digit that a person appended stays apart from the number', () => {
    expect(idOf(':r0:1')).toBe('id-1~1');
  });

  test('outside of links, only shapes that are no words are masked', () => {
    const markup = (id) =>
      `<a data-for="${id}" data-emoji=":heart: :rat:" data-n="v-1" href="/p#${id}"></a>`;
    expectMasked(markup(':r4:'), markup('id-1'), maskGeneratedIds());
  });

  test('keeps every link', () => {
    const markup = (a, b) =>
      `<form aria-labelledby="${a} title ${b}" title=":r9:"><label for="${b}">:r9:</label><input id="${b}" name="${a}">` +
      `<a href="#${a}"></a><svg><path fill="url(#${b})"/></svg></form>`;
    expectMasked(
      markup(':r7:', ':r5:'),
      markup('id-1', 'id-2'),
      maskGeneratedIds(),
      replaceText(/\bid-/, 'x'),
    );
    const element = (id) => <label htmlFor={id} style={{ mask: `url("#${id}")` }} />;
    expectMaskedInReact(element('_r_3_'), element('id-1'), maskGeneratedIds());
  });

  test('a label that points at the wrong input prints differently', () => {
    const form = (target, other) =>
      print(html(`<p><label for="${target}"></label><input id=":r1:"><input id="${other}"></p>`), [
        maskGeneratedIds(),
      ]);
    expect(form(':r1:', ':r2:')).not.toBe(form(':r2:', ':r2:'));
    expect(form(':r1:', 'id-1')).not.toBe(form('id-1', 'id-1'));
  });
});

describe('maskClassNames', () => {
  const classOf = (name, options?) =>
    /className="(.*)"/.exec(line(<p className={name} />, maskClassNames(options)))![1];

  test.each([
    ['_card_9fk2a_4', 'card'],
    ['_top_bar_3f9a1c', 'top_bar'],
    ['Button_primary__a1B2c', 'Button_primary'],
    ['Home_main__nLjiQ', 'Home_main'],
    ['btn css-1k9zq3', 'btn css'],
    ['btn css-8r5ty7', 'btn css'],
    ['css-1eumap3-MuiButton-root e1abc23d0 wide', 'MuiButton-root wide'],
    ['sc-bdnzsD btn', 'sc btn'],
    ['Card__Title-sc-1x9fk2a-0', 'Card__Title'],
  ])('%s prints %s', (name, expected) => expect(classOf(name)).toBe(expected));

  test.each([
    'css-grid',
    'css-layout',
    'css-module-root',
    'css-col12',
    'css-100vh',
    'css-0',
    'sc-header',
    'card__title',
    'search_form__field',
    'Card_header__title',
    'nav_bar__item2',
    'my_list__isBig',
    'block__el--mod',
    '_private_helper',
    'md:w-1/2  hover:bg-red-500',
    'grid-cols-[1fr_2fr]',
    'elevation1',
    '_btn_large_2',
    '_icon_16x16',
    'photo_grid__w-100',
    'photo_grid__16by9',
    'chart_axis__x-max',
    'css-html5',
    'css-1080p',
    'sc-xlsx',
    'disc-sc-thumb-1',
  ])('%s stays', (name) => {
    expect(classOf(name)).toBe(name);
  });

  test('takes patterns, and keeps what they capture', () => {
    expect(
      classOf('svelte-1a2b card jss12-title', { patterns: [/^svelte-\w+$/, /^jss\d+-(.+)/] }),
    ).toBe('card title');
  });

  test('changes only class attributes', () => {
    const value = [
      <p key="a" title="css-1k9zq3">
        css-1k9zq3
      </p>,
      { className: 'css-1k9zq3' },
    ];
    expect(print(value, [maskClassNames()])).toBe(print(value));
  });
});

test('removeAttributes removes by name or pattern, in markup alone', () => {
  const rule = removeAttributes('style', 'class', /^data-/);
  expectMasked('<p id="a" class="b" style="top: 0" data-x="1"></p>', '<p id="a"></p>', rule);
  expectMaskedInReact(<p id="a" className="b" style={{ top: 0 }} />, <p id="a" />, rule);
  expect(line({ style: 1 }, rule)).toBe('{"style": 1}');
});

test('removeFrameworkAttributes removes scoping and anchors, and keeps state', () => {
  expectMasked(
    '<p data-v-7ba5bd90 data-v-model="a" _ngcontent-ng-c12 _nghost-abc class="ng-tns-c1-0 ng-star-inserted ng-invalid a">' +
      '<!--v-if--><!----><!--container--><!--bindings={\n}--><!--note--><b class="ng-star-inserted"></b></p>',
    '<p data-v-model="a" class="ng-invalid a"><!--note--><b></b></p>',
    removeFrameworkAttributes(),
  );
});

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

describe('collapseRepeats', () => {
  const two = collapseRepeats({ keep: 2 });

  test('an item of another shape stays and ends the run', () => {
    const rows = [{ n: 1 }, { n: 2 }, { n: 3 }, { n: 4 }, { n: null }, { n: 6 }];
    expect(line(rows, two)).toBe('[{"n": 1}, {"n": 2}, … 2 more, {"n": null}, {"n": 6}]');
    expect(two.apply([1, 2, 3])).toEqual([1, 2, '… 1 more']);
  });

  test('a masked, an invalid and a missing date each have their own shape', () => {
    const dates = [new Date(), new Date(), new Date(), 'none', new Date(NaN)];
    expect(line(dates, two, maskDates())).toBe(
      '["[Date]", "[Date]", … 1 more, "none", Date { NaN }]',
    );
  });

  test('a difference deep inside counts, but not one that a rule removes', () => {
    const rows = [{ a: [1] }, { a: [1, 2] }, { a: [3], noise: 1 }, { a: ['x'] }];
    expect(line(rows, two, removeProperty('noise'))).toBe(
      '[{"a": [1]}, {"a": [1, 2]}, … 1 more, {"a": ["x"]}]',
    );
  });

  test('siblings collapse across white space, and one in another state stays', () => {
    const list = html(
      `<ul>${[1, 2, 3, 4].map((n) => `<li>${n}</li>`).join(' ')}<li class="error">5</li></ul>`,
    );
    expect(line(list, two)).toBe('<ul><li>1</li><li>2</li>… 2 more<li class="error">5</li></ul>');
    const element = (
      <ul>
        {[1, 2, 3].map((n) => (
          <li key={n}>{n}</li>
        ))}
      </ul>
    );
    for (const tree of [element, toJson(element)])
      expect(line(tree, two)).toBe('<ul><li>1</li><li>2</li>… 1 more</ul>');
  });
});
