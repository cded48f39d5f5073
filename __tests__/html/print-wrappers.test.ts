/** @jest-environment jsdom */
import { printWrappers } from '../../src';
import { html, print } from '../support/print';

const method = () => {};
const vue = (element) => ({ element, findAll: method, exists: method, html: method });

test.each([
  ['a wrapper of Vue Test Utils', vue],
  ['an Angular fixture', (nativeElement) => ({ nativeElement, detectChanges: method })],
  ['a debug element', (nativeElement) => ({ nativeElement, triggerEventHandler: method })],
])('%s prints as its element', (_, wrap) => {
  expect(print(wrap(html('<p>Hello</p>')), [printWrappers()])).toBe('<p>\n  Hello\n</p>');
});

test('a look-alike prints as usual', () => {
  const value = [vue('p'), { nativeElement: html('<p></p>') }];
  expect(print(value, [printWrappers()])).toBe(print(value));
});
