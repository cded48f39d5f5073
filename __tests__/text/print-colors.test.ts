import {
  combine,
  commandOutput,
  printColors,
  removeLines,
  sortLines,
  stable,
  stripAnsi,
} from '../../src';
import { line, UUID_A } from '../support/print';
import { check, SAME } from '../support/text-cases';

const style = (on, off) => (text) => `\x1b[${on}m${text}\x1b[${off}m`;
const [red, green, bold, dim, onRed] = [
  style(31, 39),
  style(32, 39),
  style(1, 22),
  style(2, 22),
  style(41, 49),
];
const link = (target, text) => `\x1b]8;;${target}\x07${text}\x1b]8;;\x07`;
const colors = printColors();

describe('printColors', () => {
  check(colors, [
    [red('failed'), '<red>failed</red>'],
    [bold(`1 ${red('failed')} test`), '<bold>1 <red>failed</red> test</bold>'],
    [
      '\x1b[90ma\x1b[94mb\x1b[0;101mc',
      '<gray>a</gray><blueBright>b</blueBright><bgRedBright>c</bgRedBright>',
    ],
    [
      '\x1b[38;5;214;1ma\x1b[0;48;2;1;2;3mb',
      '<#ffaf00><bold>a</bold></#ffaf00><bg#010203>b</bg#010203>',
    ],
    [red('a\r\nb'), '<red>a</red>\r\n<red>b</red>'],
    [onRed(' FAIL '), '<bgRed> FAIL </bgRed>'],
    [link('https://a.test/?a;b', 'docs'), '<hyperlink to="https://a.test/?a;b">docs</hyperlink>'],
    ['\x1b[51ma\x1b[0;4:3mb\x1b[24mc', '<code51>a</code51><code4:3>b</code4:3>c'],
    ['\x1b[2Ka\x1b[>4;2m <div> <Bold> <link>a</link> a < b', SAME],
    ['<bgRed><bg#010203>', '<lt>bgRed><lt>bg#010203>'],
    ['<red>failed</red> <lt>', '<lt>red>failed<lt>/red> <lt>lt>'],
  ]);

  test.each([
    ['the order of codes', bold(red('a')), red(bold('a')), '\x1b[31;1ma\x1b[0m', '\x1b[01;31ma'],
    ['the reset', red('a') + 'b', '\x1b[31ma\x1b[0mb', '\x1b[31ma\x1b[mb', '\x9b31ma\x9b0mb'],
    ['codes without effect', red('ab'), red('a') + green('') + red('b'), `\x1b[32m${red('ab')}`],
    ['plain text', 'a b', `\x1b[0ma${red(' ')}b${bold('')}`],
    ['spaces', ` ${red('a b')} `, red(' a b '), ` ${red('a')} ${red('b')} `],
    ['lines', red('a\nb'), `${red('a')}\n${red('b')}`],
    ['the palette', red('a'), style('38;5;1', 39)('a'), style('38:5:1', 39)('a')],
    ['RGB', ...['38;5;196', '38;2;255;0;0', '38:2::255:0:0'].map((on) => style(on, 39)('a'))],
    ['links', link('u', 'a'), '\x1b]8;id=7;u\x1b\\a\x1b]8;;\x1b\\'],
  ])('what looks the same prints the same: %s', (_, ...texts) => {
    expect(new Set(colors.apply(texts) as string[]).size).toBe(1);
  });

  test('what looks different prints differently', () => {
    const texts = [
      ...[
        'a b',
        red('a b'),
        green('a b'),
        `${red('a')} b`,
        onRed('a b'),
        `${onRed('a')} ${onRed('b')}`,
      ],
      ...[bold('a b'), dim('a b'), link('u', 'a b'), link('v', 'a b')],
      ...['<red>a b</red>', '<lt>red>a b<lt>/red>', '<hyperlink to="u">a b</hyperlink>'],
    ];
    expect(new Set(colors.apply(texts) as string[]).size).toBe(texts.length);
  });

  test('wins over stripAnsi in any order, and may be there twice', () => {
    for (const other of [stripAnsi(), stable({ edition: 3 }), commandOutput(), printColors()]) {
      expect(line(red('<red>'), colors, other)).toBe('"<red><lt>red></red>"');
      expect(line(red('<red>'), other, colors)).toBe('"<red><lt>red></red>"');
    }
  });

  describe('other rules read the words without their colours', () =>
    check(
      combine(
        colors,
        commandOutput({ edition: 3, paths: { root: '/shop' } }),
        stable({ edition: 3 }),
      ),
      [
        [
          `${green('√')} in ${bold('412')}${dim('ms')}`,
          '<green>✓</green> in <bold>[DURATION]</bold>',
        ],
        [`${bold('timeout:')} ${red('30s')}`, '<bold>timeout:</bold> <red>30s</red>'],
        [
          `localhost:${bold('41873')} ${red(UUID_A)}`,
          'localhost:<bold>[PORT_1]</bold> <red>[UUID_1]</red>',
        ],
        [`${dim('dist\\')}${green('a.js')}`, '<dim>dist/</dim><green>a.js</green>'],
        [
          `${dim('at f (')}a.js${dim(':1:2)')}\n${dim('at node:fs:1:2')}`,
          '<dim>at f (</dim>a.js<dim>)</dim>',
        ],
        [link('file:///shop/a.ts', 'a.ts'), '<hyperlink to="file://<root>/a.ts">a.ts</hyperlink>'],
        [`${red('wait')}\r\x1b[2K${green('ok ')} \r\n`, '<green>ok</green>\n'],
      ],
    ));

  test('lines keep their colours when others go or move', () => {
    const mask = combine(colors, removeLines(/^notice/), sortLines());
    expect(mask.apply(red('notice\nb\na'))).toBe('<red>a</red>\n<red>b</red>');
  });

  test('reaches keys and messages', () => {
    expect(line({ [red('a')]: new Error(bold('b')) }, colors)).toBe(
      '{"<red>a</red>": [Error: <bold>b</bold>]}',
    );
  });
});

describe('printColors shows what a terminal would, under commandOutput', () =>
  check(combine(commandOutput({ edition: 3 }), colors), [
    [green('wait\x1b[2K\x1b[Gdone'), '<green>done</green>'],
    [green('50%\r100% done'), '<green>100% done</green>'],
    [`${red('50%')}\r100%  \nok`, '100%\nok'],
    [`${red('abcdef')}\r${green('xy')}`, '<green>xy</green><red>cdef</red>'],
    [`${onRed('a b')}\rx`, 'x<bgRed> b</bgRed>'],
    [`api ${onRed('   ')}\nok ${onRed(' ')}`, 'api <bgRed>   </bgRed>\nok <bgRed> </bgRed>'],
    ['\x1b[42m  \x1b[41m \x1b[0m', '<bgGreen>  </bgGreen><bgRed> </bgRed>'],
  ]));
