import { maskUuids, printRawStrings, ValueRedaction } from '../../src';
import { print, UUID_A } from '../support/print';

const raw = (value, ...more) => print(value, [printRawStrings(), ...more], { escapeString: true });

describe('printRawStrings', () => {
  test('prints several lines as they are, at any depth', () => {
    expect(raw('say "a\\b"\n  bye')).toBe('say "a\\b"\n  bye');
    expect(raw({ code: ['a\nb'] })).toBe('{\n  "code": [\n    a\nb,\n  ],\n}');
  });

  test.each([
    'one "line"',
    '\n',
    { 'a\nb': 1 },
    new Map([['a\nb', 1]]),
    new Error('a\nb'),
    <p title={'a\nb'}>{'c\nd'}</p>,
  ])('leaves alone: %#', (value) => {
    expect(raw(value)).toBe(print(value, [], { escapeString: true }));
  });

  test('comes after masks and redactions, whatever their order', () => {
    expect(raw(`id\n${UUID_A}`, maskUuids())).toBe('id\n[UUID_1]');
    const keys = new ValueRedaction((_, value) => String(value).startsWith('KEY'), '[KEY]');
    expect(raw('KEY\nabc', keys)).toBe('"[KEY_1]"');
  });
});
