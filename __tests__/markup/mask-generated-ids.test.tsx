/** @jest-environment jsdom */
import { render } from '@testing-library/react';
import { useId } from 'react';
import { maskGeneratedIds, replaceText, stable } from '../../src';
import { html, line, print } from '../support/print';
import { expectMasked, expectMaskedInReact } from '../support/markup';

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

describe('maskGeneratedIds in edition 2', () => {
  const rule = maskGeneratedIds({ edition: 2 });
  const expectStays = (markup) => expectMasked(markup, markup, rule);

  test('follows an id into classes, style sheets, data and URLs', () => {
    const markup = (id) =>
      `<p class="a css-var-${id}" data-key="${id}" style="anchor-name: --${id}"><style>.b-${id}{top:0}</style>` +
      `<svg fill="url('/#${id}')" mask="url(http://localhost/a?b#${id}-mask)"></svg></p>`;
    expectMasked(markup('_r_26_'), markup('id-1'), rule);
  });

  test('reads props of React Native, and styles set as inner HTML', () => {
    const element = (id) => (
      <p accessibilityLabelledBy={[id]} aria-labelledby={id} labelId={id}>
        <b accessibilityLabelledBy={id} />
        <style dangerouslySetInnerHTML={{ __html: `.a-${id}{top:0}` }} />
      </p>
    );
    expect(print(element('_r_3_'), [rule])).toBe(print(element('id-1')));
  });

  test('in data, a doubtful shape counts only if the markup has that id', () => {
    const markup = (id) => `<p id="${id}"><a data-target="#${id}" data-version="v-9"></a></p>`;
    for (const id of ['v-3', ':red:']) expectMasked(markup(id), markup('id-1'), rule);
  });

  test('a link vouches for all ids with its part, but an anchor or a header does not', () => {
    const markup = (id) =>
      `<p><label for="${id}-mail" id="${id}-label"></label><input id="${id}-mail"></p>`;
    expectMasked(markup('c7'), markup('id-1'), rule);
    expectStays('<p><a href="#c1"></a><b id="c1"></b></p>');
    expectStays('<table><tbody><tr><th id="c1"></th><td headers="c1"></td></tr></tbody></table>');
    expectStays('<p><label for="c1-mail"></label><input id="c2-mail"></p>');
  });

  test("a field's name stays, whatever library is around it", () => {
    expectStays('<p class="v-input chakra-input"><input name="input-1"><input name="field-2"></p>');
  });

  test('patterns reach classes and style sheets only for an id of the markup', () => {
    const markup = (id) => `<p id="${id}" class="row-2"><style>#${id},.row-2{top:0}</style></p>`;
    const own = maskGeneratedIds({ edition: 2, patterns: [/^row-\d+/] });
    expectMasked(markup('row-17'), markup('id-1'), own);
  });

  test('skips the number of an id that looks like ours, in the document or out of it', () => {
    const element = html('<p id="id-1"><b id="mantine-x9k2m4p7q"></b></p>');
    const expected = '<p id="id-1"><b id="id-2" /></p>';
    expect(line(element, rule)).toBe(expected);
    document.body.append(element);
    expect(line(element, rule)).toBe(expected);
    element.remove();
  });

  test('leaves text, titles and inline images alone', () => {
    expectStays(
      `<p title="react-select-2" style="background: url('data:image/svg+xml,a#v-1')">_r_1_ {}</p>`,
    );
  });
});

describe('a counter of React that spells a word', () => {
  const masked = (value, edition: 2 | 3 = 3) => line(value, stable({ edition }));

  /** Mounts components until one gets this counter, and makes its id as Fluent UI does on React 18. */
  function mountUpTo(counter: string) {
    function Radio() {
      const own = /r_?(\w+?)[_:»]$/.exec(useId())![1];
      return own === counter && <input className="fui-Radio" id={`radio-r${own}`} />;
    }
    const radios = Array.from({ length: 500 }, (_, key) => <Radio key={key} />);
    for (;;) {
      const { container, unmount } = render(<>{radios}</>);
      if (container.firstChild) return { input: container.firstChild as Element, unmount };
      unmount();
    }
  }

  test.each(['ed', 'oot'])('counts while r%s is mounted, and no other word does', (counter) => {
    const { input, unmount } = mountUpTo(counter);
    const text = input.outerHTML;
    const others = '<p class="fui-Radio" id="radio-rad" data-emoji=":rat:" for="color-red"></p>';
    expect(masked(input)).toBe('<input class="fui-Radio" id="radio-id-1" />');
    expect(masked(text)).toContain('id="radio-id-1"');
    expect(masked(`<p data-of=":r${counter}:"></p>`)).toContain('data-of="id-1"');
    expect(masked(input, 2)).toContain(`id="radio-r${counter}"`);
    expect(masked(others)).toBe(`"${others}"`);
    unmount();
    expect(masked(text)).toBe(`"${text}"`);
  });
});
