/** @jest-environment jsdom */
import emotion from '@emotion/styled';
import { render } from '@testing-library/react';
import fc from 'fast-check';
import { styled } from 'styled-components';
import { parse } from 'yaml';
import { ariaSnapshot, matchAria } from '../../src/aria';
import { normalizeText } from '../../src/aria/tree';
import { RECORDED_PAGES, body, lines } from './support';

// jsdom logs each style sheet that its own parser can't read.
beforeEach(() => jest.spyOn(console, 'error').mockImplementation());
afterEach(() => {
  body('');
  jest.restoreAllMocks();
});

test.each(RECORDED_PAGES)('prints $name as Playwright does', ({ html, expected }) => {
  expect(ariaSnapshot(body(html))).toBe(expected);
  expect(matchAria(document.body, expected)).toEqual({ pass: true, resolved: expected });
});

describe('roots', () => {
  test('an element prints with its own role, and with labels from outside it', () => {
    body('<label for="a">City</label><fieldset disabled><input id="a"></fieldset>');
    expect(ariaSnapshot(document.querySelector('input')!)).toBe('- textbox "City" [disabled]');
  });

  test('an element inside a hidden one is empty', () => {
    expect(ariaSnapshot(body('<div hidden><hr></div>').querySelector('hr')!)).toBe('');
  });

  test('a document prints its body', () => {
    body('<h1>Shop</h1>');
    expect(ariaSnapshot(document)).toBe('- heading "Shop" [level=1]');
    const parsed = new DOMParser().parseFromString('<title>T</title><hr>', 'text/html');
    expect(ariaSnapshot(parsed)).toBe('- separator');
  });

  test("a fragment and a detached element get the document's styles and their own labels", () => {
    body('<style>.off { display: none }</style>');
    const html = 'Hi <b class="off">no</b><label for="a">Age</label><input id="a">';
    const expected = lines('- text: Hi Age', '- textbox "Age"');
    expect(ariaSnapshot(document.createRange().createContextualFragment(html))).toBe(expected);
    const detached = Object.assign(document.createElement('div'), { innerHTML: html });
    expect(ariaSnapshot(detached)).toBe(expected);
  });

  test.each([
    [null, 'null. Check that the query finds the element.'],
    ['<p>', '"<p>". Put HTML into an element first, with innerHTML.'],
    [Promise.resolve(), 'an instance of Promise. Await it first.'],
    [document.querySelectorAll('p'), 'an instance of NodeList. Pass one of its elements'],
    [document.createTextNode('a'), 'an instance of Text. Pass a DOM node'],
    [{ nodeType: 1 }, 'an object. Pass a DOM node'],
  ])('refuses %p', (value, message) => {
    expect(() => ariaSnapshot(value as never)).toThrow(
      `snapsmith: ariaSnapshot() needs an element, a fragment or a document, but got ${message}`,
    );
  });
});

test('fields show their live state', () => {
  body('<input value="a"><input type="checkbox"><select><option>S<option>M</select>');
  const [text, box] = document.querySelectorAll('input');
  text!.value = 'typed';
  box!.indeterminate = true;
  document.querySelector('select')!.value = 'M';
  expect(ariaSnapshot(document.body)).toBe(
    lines(
      '- textbox: typed',
      '- checkbox [checked=mixed]',
      '- combobox:',
      '  - option "S"',
      '  - option "M" [selected]',
    ),
  );
});

test('a slider that was moved to 50 differs from one that was never moved', () => {
  const slider = body('<input type="range" max="200">').querySelector('input')!;
  expect(ariaSnapshot(slider)).toBe('- slider: "100"');
  slider.value = '50';
  expect(ariaSnapshot(slider)).toBe('- slider: "50"');
});

describe('style sheets', () => {
  test('variables that double each other end, as an invalid value', () => {
    const doubling = Array.from(
      { length: 60 },
      (_, n) => `--a${n + 1}: var(--a${n}) var(--a${n});`,
    );
    body(`<style>hr { --a0: x; ${doubling.join('')} display: var(--a60, none) }</style><hr><p>a`);
    expect(ariaSnapshot(document.body)).toBe('- paragraph: a');
  });

  test('a chain of sibling combinators ends on a long list', () => {
    const rows = (count: number) => '<p>a</p>'.repeat(count);
    body(
      `<style>p:empty${' ~ p'.repeat(6)} { display: none }</style>${rows(300)}<p></p>${rows(9)}`,
    );
    expect(ariaSnapshot(document.body).split('\n')).toHaveLength(300 + 1 + 5);
  });

  test('those of Emotion and styled-components hide content and set it off', () => {
    const Gone = emotion.p({ display: 'none' });
    const Row = styled.p`
      display: flex;
      & > i {
        visibility: hidden;
      }
    `;
    const { container } = render(
      <>
        <Gone>Gone</Gone>
        <Row>
          <b>Total</b>
          <i>Gone</i>
          <b>40</b>
        </Row>
      </>,
    );
    expect(ariaSnapshot(container)).toBe('- paragraph: Total 40');
  });

  test('each change to a sheet counts in the next snapshot', () => {
    const style = body('<style></style><hr>').querySelector('style')!;
    const isShown = () => ariaSnapshot(document.body) !== '';
    style.sheet!.insertRule('hr { display: none }');
    expect(isShown()).toBe(false);
    const rule = style.sheet!.cssRules[0] as CSSStyleRule;
    rule.selectorText = 'p';
    expect(isShown()).toBe(true);
    rule.selectorText = 'hr';
    rule.style.setProperty('display', 'block');
    expect(isShown()).toBe(true);
    style.textContent = '@layer a { hr { display: none } }';
    expect(isShown()).toBe(false);
  });

  test('sheets count in document order, not in the order they were added', () => {
    body('<style>hr { display: block }</style><hr>');
    document.body.insertAdjacentHTML('afterbegin', '<style>hr { display: none }</style>');
    expect(ariaSnapshot(document.body)).toBe('- separator');
  });

  test("media queries follow the window's size", () => {
    body('<style>@media (max-width: 600px) { hr { display: none } }</style><hr>');
    expect(ariaSnapshot(document.body)).toBe('- separator');
    jest.replaceProperty(window, 'innerWidth', 400);
    expect(ariaSnapshot(document.body)).toBe('');
  });
});

describe('shadow roots', () => {
  function host(light: string, shadow: string, mode: ShadowRootMode = 'open') {
    const element = body(
      `<style>hr { display: none }</style><div>${light}</div>`,
    ).lastElementChild!;
    const root = element.attachShadow({ mode });
    root.innerHTML = shadow;
    return root;
  }

  test('slots show what is assigned to them, or else their fallback', () => {
    host(
      'Body<b slot="title">Plan</b><p slot="nowhere">Lost</p>',
      '<h2><slot name="title">None</slot></h2><slot></slot><p><slot name="end">End</slot></p>',
    );
    expect(ariaSnapshot(document.body)).toBe(
      lines('- heading "Plan" [level=2]', '- text: Body', '- paragraph: End'),
    );
  });

  test('styles keep to their scope', () => {
    host(
      '<p class="off">Slotted</p><p>Light</p>',
      '<style>p, ::slotted(.off), :host(div) b { display: none }</style><hr><p>A</p><b>B</b><slot>',
    );
    expect(ariaSnapshot(document.body)).toBe(lines('- separator', '- paragraph: Light'));
  });

  test('a closed root shows only when it is passed itself', () => {
    const root = host('', '<button>Inside</button>', 'closed');
    expect(ariaSnapshot(document.body)).toBe('');
    expect(ariaSnapshot(root)).toBe('- button "Inside"');
  });
});

describe('any text', () => {
  const pieces = [...'/\\"\'#:-[]{}|>&*!%@`,?~ \t\n\r\0\x07\b\x85\u2028\ufeff\uffff\ud800a1.'];
  const texts = fc.oneof(
    fc.string({ unit: fc.constantFrom(...pieces, 'null', ': ', ' #', '0x', '😀'), maxLength: 6 }),
    fc.string({ unit: 'binary' }),
  );

  function page(text: string) {
    const [link, field, paragraph] = body('<a></a><input aria-label="\x01"><p></p>').children;
    link!.setAttribute('href', text);
    link!.setAttribute('aria-label', text);
    field!.setAttribute('placeholder', text);
    paragraph!.textContent = text;
    return document.body;
  }

  test('reads back from YAML as itself', () => {
    const property = fc.property(texts, (text) => {
      const plain = normalizeText(text);
      fc.pre(plain !== '' && !/^\/[^]*\/$/.test(plain));
      expect(parse(ariaSnapshot(page(text)))).toEqual([
        { [`link ${JSON.stringify(plain)}`]: [{ '/url': text }] },
        { 'textbox "\\u0001"': [{ '/placeholder': text }] },
        { paragraph: plain },
      ]);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('matches its own snapshot, which no other text does', () => {
    const property = fc.property(texts, fc.boolean(), texts, (inner, hasSlashes, more) => {
      const text = hasSlashes ? `/${inner}/` : inner;
      const snapshot = ariaSnapshot(page(text));
      expect(matchAria(page(text), snapshot)).toEqual({ pass: true, resolved: snapshot });
      expect(matchAria(page(`${text}x${more}`), snapshot).pass).toBe(false);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('has no character in a name that YAML forbids', () => {
    expect(ariaSnapshot(body('<button>a\x7f\uffff</button>'))).toBe(
      '- "button \\"a\\x7f\\uffff\\""',
    );
  });

  test('stays valid YAML in a key that grows past 1,024 characters', () => {
    const name = '"'.repeat(600);
    const snapshot = ariaSnapshot(body(`<a href="/a">${name}</a><p role="note" title='${name}'>b`));
    expect(parse(snapshot)).toEqual([
      { [`link ${JSON.stringify(name)}`]: [{ '/url': '/a' }] },
      { [`note ${JSON.stringify(name)}`]: 'b' },
    ]);
    expect(matchAria(document.body, snapshot)).toEqual({ pass: true, resolved: snapshot });
  });
});
