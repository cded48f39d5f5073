import { act } from 'react';
import { create } from 'react-test-renderer';
import { html, print } from './print';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

export function toJson(element) {
  const warning = jest.spyOn(console, 'error').mockImplementation(() => {});
  let renderer;
  act(() => void (renderer = create(element)));
  warning.mockRestore();
  return renderer.toJSON();
}

export const expectMasked = (before, after, ...rules) =>
  expect(print(html(before), rules)).toBe(print(html(after)));
export function expectMaskedInReact(before, after, ...rules) {
  expect(print(before, rules)).toBe(print(after));
  expect(print(toJson(before), rules)).toBe(print(toJson(after)));
}
