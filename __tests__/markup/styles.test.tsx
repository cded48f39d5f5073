/** @jest-environment jsdom */
import { createSerializer } from '@emotion/jest';
import { keyframes } from '@emotion/react';
import emotion from '@emotion/styled';
import { render } from '@testing-library/react';
import styled from 'styled-components';
import { collapseRepeats, maskClassNames, maskGeneratedIds } from '../../src/markup';
import { htmlStrings } from '../../src/html/html-strings';
import { toJson } from '../support/markup';
import { html, line, print } from '../support/print';

const digest = maskClassNames({ edition: 2 });
const printing = maskClassNames({ edition: 2, styles: 'print' });
const ignoring = maskClassNames({ edition: 2, styles: 'ignore' });
const node = (element) => render(element).container.firstChild;

describe('the digest of a sheet', () => {
  const holder = document.body.appendChild(document.createElement('div'));
  function sheet(css = '') {
    holder.innerHTML = `<style data-emotion="css">${css}</style>`;
    return holder.firstChild as HTMLStyleElement;
  }
  const printed = (name = 'css-1k9zq3') =>
    line(<p className={name} />, digest, maskGeneratedIds({ edition: 2 }));
  const of = (css, name = 'css-1k9zq3') => (sheet(css.replaceAll('&', `.${name}`)), printed(name));
  afterAll(() => holder.remove());

  test('is frozen', () => {
    // Stored snapshots hold it, so it may change only with the edition.
    expect(of('&{color:red}')).toBe('<p className="style-blxu08x" />');
  });

  test.each([
    ['&{color:red}', '& { color: red; label: Button; } /*# sourceMappingURL=data:a;b */'],
    [
      '&{display:flex}',
      '&{display:-webkit-box;display:-webkit-flex;display:-ms-flexbox;display:flex}',
    ],
    ['&{align-items:end}', '&{-webkit-align-items:end;-ms-flex-align:end;align-items:end}'],
    ['&{color:#F00;top:0;opacity:.5}', '&{color:rgb(255,0,0);top:0px;opacity:0.5}'],
    [
      '@media(min-width:1px){&>b:after{top:0}}',
      '@media (min-width: 1px) { & > b::after { top: 0 } }',
    ],
    ['&{animation:a 1s}@keyframes a{to{top:0}}', '@keyframes b{to{top:0}}&{animation:b 1s}'],
    [
      '&{animation:a 1s}@keyframes a{to{top:0}}',
      '&{animation:1s ease 0s 1 normal none running a}@keyframes a{100%{top:0px}}',
    ],
    ['&{flex:1;transition:all .2s ease}', '&{flex:1 1 0%;transition:0.2s}'],
    ['&{fill:url(#:r1:)}', '&{fill:url(#:r7:)}'],
    ['&{top:0}', '.css-9x8z7q{top:1px}&{top:0}.other{top:2px}&{top:0}'],
  ])('is the same for %s and %s', (one, other) => {
    expect(of(one)).toMatch(/"style-[\da-z]{7}"/);
    expect(of(other, 'css-7fk2a9-Button')).toBe(of(one));
  });

  test.each([
    ['&{display:block}', '&{display:none}'],
    ['&{top:0}', '&{top:0!important}'],
    ['&:hover{top:0}', '&:focus{top:0}'],
    ['& b{top:0}', '&>b{top:0}'],
    ['& .a{top:0}', '&.a{top:0}'],
    ['&{top:0}.dark &{top:1px}', '&{top:0}.light &{top:1px}'],
    ['&{top:0}& .css-grid{top:1px}', '&{top:0}& .css-flex{top:1px}'],
    ['@media print{&{top:0}}', '@media screen{&{top:0}}'],
    ['@layer a{@supports (top:0){&{top:0}}}', '@layer a{@supports (top:0){&{top:1px}}}'],
    ['&{margin:0;margin-top:1px}', '&{margin-top:1px;margin:0}'],
    ['&{height:100vh;height:100dvh}', '&{height:90vh;height:100dvh}'],
    ['&{-webkit-line-clamp:2}', '&{-webkit-line-clamp:3}'],
    ['&{-webkit-mask:a;mask:b}', '&{-webkit-mask:c;mask:b}'],
    ['&{content:"a  b"}', '&{content:"a b"}'],
    ['&{animation:a 1s}', '&{animation:a 0s 1s}'],
    ['&{animation:a 1s 2s}', '&{animation:a 2s 1s}'],
    ['&{transition:top 1s}', '&{transition:top 1s linear}'],
    ['&{transition:none}', '&{transition:all}'],
    ['&{flex:1 0}', '&{flex:1 0px}'],
    ['&{animation:a}@keyframes a{to{top:0}}', '&{animation:a}@keyframes a{to{top:1px}}'],
    [
      '&{font-family:"A B"}@font-face{font-family:"A B";src:url(a)}',
      '&{font-family:"A B"}@font-face{font-family:"A B";src:url(b)}',
    ],
  ])('differs for %s and %s', (one, other) => expect(of(other)).not.toBe(of(one)));

  test('is the same for inserted rules', () => {
    const rules = [
      '.css-1k9zq3{display:-ms-flexbox;display:flex}',
      '@media print{.css-1k9zq3:hover{top:0}}',
    ];
    const written = of(rules.join(''));
    const { sheet: live } = sheet();
    rules.forEach((rule, index) => live!.insertRule(rule, index));
    expect(printed()).toBe(written);
    live!.insertRule('.css-1k9zq3:focus{top:0}', 2);
    expect(printed()).not.toBe(written);
  });

  test('follows the sheets from one snapshot to the next', () => {
    const element = sheet('.css-1k9zq3{top:0}');
    const seen = [printed()];
    (element.firstChild as Text).data = '.css-1k9zq3{top:1px}';
    seen.push(printed());
    element.append('.css-1k9zq3:hover{top:1px}');
    seen.push(printed());
    holder.insertAdjacentHTML(
      'afterbegin',
      '<style data-emotion="css">.css-1k9zq3 b{top:0}</style>',
    );
    seen.push(printed());
    expect(new Set(seen).size).toBe(4);
    element.textContent = '.css-7fk2a9{top:0}';
    expect(printed('css-7fk2a9')).toBe(seen[0]);
    holder.replaceChildren();
    expect(printed('css-7fk2a9')).toBe('<p className="css-7fk2a9" />');
  });

  test("is found in the element's shadow root", () => {
    const expected = of('&{top:0}').replace('className', 'class');
    const root = holder.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    root.innerHTML =
      '<style data-emotion="css">.css-9x8z7q{top:0}</style><p class="css-9x8z7q"></p>';
    expect(line(root.lastChild, digest)).toBe(expected);
  });
});

describe.each([
  ['Emotion', emotion, ''],
  ['styled-components', styled, 'sc '],
])('%s', (_, library, component) => {
  const box = (styles, props = {}) => {
    const Box = library.p(styles);
    return <Box {...props} />;
  };

  test('each of many styles has a digest of its own, whatever the component', () => {
    const all = () => Array.from({ length: 30 }, (_, width) => line(node(box({ width })), digest));
    const first = all();
    expect(new Set(first).size).toBe(30);
    expect(all()).toEqual(first);
    expect(
      first.filter((one) => !new RegExp(`^<p class="${component}style-\\w{7}" />$`).test(one)),
    ).toEqual([]);
  });

  test('test-renderer JSON and strings get the same digest as the DOM', () => {
    const element = box({ color: 'teal' });
    const [name] = /style-\w{7}/.exec(line(node(element), digest))!;
    expect(line(toJson(element), digest)).toContain(name);
    expect(line((node(element) as Element).outerHTML, digest, htmlStrings())).toContain(name);
  });

  test('print shows the declarations once, above the markup', () => {
    const styles = { display: 'flex', '@media print': { '&:hover': { top: 0 } } };
    const element = node(
      <div>
        {box(styles)}
        {box({ display: 'none' })}
        {box(styles)}
      </div>,
    );
    const classes = [1, 2, 1].map((number) => `<p class="${component}style-${number}"></p>`);
    expect(print(element, [printing])).toBe(`.style-1 {
  display: flex;
}

@media print {
  .style-1:hover {
    top: 0;
  }
}

.style-2 {
  display: none;
}

${print(html(`<div>${classes.join('')}</div>`))}`);
  });

  test('print folds no rows of different styles, and gives a digest where nothing can stand above', () => {
    const rows = (color) =>
      node(
        <div>
          {box({ color: 'red' })}
          {box({ color })}
        </div>,
      );
    const folded = (color) => print(rows(color), [printing, collapseRepeats({ keep: 1 })]);
    expect(folded('red')).toContain('… 1 more');
    expect(folded('green')).toContain('color: green');
    expect(printing.apply(toJson(box({ color: 'red' }))).props.className).toMatch(/style-\w{7}$/);
  });

  test('ignore drops the hash', () => {
    const expected = `<p class="${component ? 'sc' : 'css'}" />`;
    for (const color of ['red', 'green'])
      expect(line(node(box({ color })), ignoring)).toBe(expected);
  });
});

test('print names keyframes after their class', () => {
  const Box = emotion.p({ animation: `${keyframes({ to: { top: 0 } })} 1s` });
  expect(line(node(<Box />), printing)).toBe(
    '.style-1 {animation: style-1-keyframes 1s;} @keyframes style-1-keyframes {100% {top: 0;}}<p class="style-1" />',
  );
});

test('a selector that refers to another component is told from one that refers to its twin', () => {
  const printed = (target) => {
    const twins = [styled.b``, styled.b``];
    const [First, Second] = twins;
    const Box = styled.p({ [`${twins[target]}`]: { top: 0 } });
    return line(
      node(
        <Box>
          <First />
          <Second />
        </Box>,
      ),
      printing,
    );
  };
  const expected = (first, second) =>
    `.style-1 .ref-1 {top: 0;}<p class="sc style-1"><b class="${first}" /><b class="${second}" /></p>`;
  expect([printed(0), printed(1)]).toEqual([
    expected('sc ref-1', 'sc'),
    expected('sc', 'sc ref-1'),
  ]);
});

test('the class for empty styles goes, but not one whose rules are elsewhere', () => {
  const Empty = styled.p`
    ${() => false};
  `;
  expect(line(node(<Empty className="active" />), digest)).toBe('<p class="sc active" />');
  expect(line(html('<p class="sc-bdVaJa kXyZab css-1k9zq3"></p>'), digest)).toBe(
    '<p class="sc kXyZab css-1k9zq3" />',
  );
});

test('a rule that has taken the place of another is not taken for empty styles', () => {
  const sheet = document.head.appendChild(document.createElement('style'));
  sheet.setAttribute('data-styled', '');
  sheet.append('.kXyZab{top:0}', '.jQwRtz{top:1px}');
  const printed = (name) => line(<p className={`sc-bdVaJa ${name}`} />, printing);
  expect(printed('kXyZab')).toContain('top: 0');
  sheet.firstChild!.replaceWith('.fGhJkl{top:2px}');
  expect(printed('fGhJkl')).toContain('top: 2px');
  sheet.remove();
});

test.each([digest, printing])("Emotion's own serializer keeps its classes", (ours) => {
  const Box = emotion.p({ color: 'red' });
  for (const serializers of [
    [createSerializer(), ours],
    [ours, createSerializer()],
  ]) {
    expect(line(node(<Box />), ...serializers)).toBe(
      '.emotion-0 {color: red;}<p class="emotion-0" />',
    );
  }
});
