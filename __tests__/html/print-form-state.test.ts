/** @jest-environment jsdom */
import { collapseRepeats, maskUuids, printFormState, removeAttributes } from '../../src';
import { html, line, print, UUID_A } from '../support/print';

const changed = (markup, state) => Object.assign(html(markup), state);

test.each([
  ['<input type="checkbox">', { checked: true }, '<input .checked={true} type="checkbox" />'],
  [
    '<input type="radio" checked>',
    { checked: false },
    '<input .checked={false} checked="" type="radio" />',
  ],
  [
    '<input type="checkbox">',
    { indeterminate: true },
    '<input .indeterminate={true} type="checkbox" />',
  ],
  ['<input>', { value: 'Ada' }, '<input .value="Ada" />'],
  ['<input value="Ada">', { value: '' }, '<input .value="" value="Ada" />'],
  ['<textarea></textarea>', { value: 'Hi' }, '<textarea .value="Hi" />'],
  [
    '<select><option>a</option><option>b</option></select>',
    { value: 'b' },
    '<select><option>a</option><option .selected={true}>b</option></select>',
  ],
])('%s with %j', (markup, state, expected) => {
  expect(line(changed(markup, state), printFormState())).toBe(expected);
});

test('what the markup says already is not repeated', () => {
  const form = html(
    '<form><input value="a"><input type="checkbox" checked><textarea>b</textarea></form>',
  );
  expect(print(form, [printFormState()])).toBe(print(form));
});

test('other rules reach the live value', () => {
  const input = changed('<input>', { value: UUID_A });
  expect(line(input, printFormState(), maskUuids())).toBe('<input .value="[UUID_1]" />');
  expect(line(input, printFormState(), removeAttributes('value'))).toBe('<input />');
});

test('a ticked box is no repeat of those before it', () => {
  const form = html(`<form>${'<input type="checkbox">'.repeat(5)}</form>`);
  (form.lastChild as HTMLInputElement).checked = true;
  expect(line(form, printFormState(), collapseRepeats({ keep: 1 }))).toMatch(
    /3 more<input \.checked/,
  );
});
