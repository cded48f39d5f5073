import { replaceText } from '../../src';
import { line } from '../support/print';
import { check } from '../support/text-cases';

describe('replaceText', () => {
  check(replaceText('cat', 'cat!'), [['cat cat', 'cat! cat!']]);
  check(replaceText('a.b', '$&'), [['a.b axb', '$& axb']]);
  check(replaceText(/(?<key>\w)=(\d)/y, '$<key>$2$$$3'), [['a=1 b=2', 'a1$$3 b2$$3']]);
  check(replaceText(/^/mu, '> '), [['😀\nb', '> 😀\n> b']]);
  check(
    replaceText(/\d+/, (digits) => '#'.repeat(digits.length)),
    [['12 345', '## ###']],
  );

  test('does not read what another mask wrote', () => {
    expect(line('cat dog', replaceText('cat', 'dog'), replaceText('dog', 'fox'))).toBe('"dog fox"');
  });
});
