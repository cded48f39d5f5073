/** @jest-environment jsdom */
import { maskGeneratedIds, replaceText } from '../../src';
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
