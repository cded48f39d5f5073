/** @jest-environment jsdom */
import { maskClassNames } from '../../src';
import { line, print } from '../support/print';

describe('maskClassNames', () => {
  const classOf = (name, options?) =>
    /className="(.*)"/.exec(line(<p className={name} />, maskClassNames(options)))![1];

  test.each([
    ['_card_9fk2a_4', 'card'],
    ['_top_bar_3f9a1c', 'top_bar'],
    ['Button_primary__a1B2c', 'Button_primary'],
    ['Home_main__nLjiQ', 'Home_main'],
    ['btn css-1k9zq3', 'btn css'],
    ['btn css-8r5ty7', 'btn css'],
    ['css-1eumap3-MuiButton-root e1abc23d0 wide', 'MuiButton-root wide'],
    ['sc-bdnzsD btn', 'sc btn'],
    ['Card__Title-sc-1x9fk2a-0', 'Card__Title'],
  ])('%s prints %s', (name, expected) => expect(classOf(name)).toBe(expected));

  test.each([
    'css-grid',
    'css-layout',
    'css-module-root',
    'css-col12',
    'css-100vh',
    'css-0',
    'sc-header',
    'card__title',
    'search_form__field',
    'Card_header__title',
    'nav_bar__item2',
    'my_list__isBig',
    'block__el--mod',
    '_private_helper',
    'md:w-1/2  hover:bg-red-500',
    'grid-cols-[1fr_2fr]',
    'elevation1',
    '_btn_large_2',
    '_icon_16x16',
    'photo_grid__w-100',
    'photo_grid__16by9',
    'chart_axis__x-max',
    'css-html5',
    'css-1080p',
    'sc-xlsx',
    'disc-sc-thumb-1',
  ])('%s stays', (name) => {
    expect(classOf(name)).toBe(name);
    expect(classOf(name, { edition: 2 })).toBe(name);
  });

  test('numbers the classes that are nothing but a counter', () => {
    expect(classOf('jss40 jss12 jss40', { edition: 2 })).toBe('jss-1 jss-2 jss-1');
  });

  test('refuses styles that edition 1 lacks', () => {
    expect(() => maskClassNames({ styles: 'print' })).toThrow(
      'snapsmith: maskClassNames() has no styles: "print" in edition 1. Add edition: 3.',
    );
  });

  test('takes patterns, and keeps what they capture', () => {
    expect(
      classOf('svelte-1a2b card jss12-title', { patterns: [/^svelte-\w+$/, /^jss\d+-(.+)/] }),
    ).toBe('card title');
  });

  test('changes only class attributes', () => {
    const value = [
      <p key="a" title="css-1k9zq3">
        css-1k9zq3
      </p>,
      { className: 'css-1k9zq3' },
    ];
    expect(print(value, [maskClassNames()])).toBe(print(value));
  });
});
