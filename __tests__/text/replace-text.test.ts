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

  const numbered = { numbered: true };
  check(replaceText(/k_\w+/, '[KEY]', numbered), [['k_b k_a k_b', '[KEY_1] [KEY_2] [KEY_1]']]);
  check(replaceText(/(\w)=\d;/, '$1=[N];', numbered), [
    ['a=1; b=2; a=1;', 'a=[N_1]; b=[N_2]; a=[N_1];'],
  ]);
  check(
    replaceText(/\d+/, () => 'id', numbered),
    [['7 8 7', 'id_1 id_2 id_1']],
  );

  test('refuses a misspelt option', () => {
    expect(() => replaceText('a', 'b', { numberd: true } as never)).toThrow(
      'Did you mean "numbered"?',
    );
  });

  test('does not read what another mask wrote', () => {
    expect(line('cat dog', replaceText('cat', 'dog'), replaceText('dog', 'fox'))).toBe('"dog fox"');
  });
});
