import { homedir, tmpdir } from 'node:os';
import { createElement } from 'react';
import {
  maskDates,
  maskPaths,
  maskUuids,
  normalizeWhitespace,
  printDates,
  printErrors,
  removeProperty,
  replaceText,
  stable,
  stripAnsi,
} from '../../src';
import { line, print, UUID_A, UUID_B } from '../support/print';

const SAME = Symbol('unchanged');
const check = (mask, cases: [string, string | typeof SAME][]) =>
  test.each(cases)('%j', (text, expected) =>
    expect(mask.apply(text)).toBe(expected === SAME ? text : expected),
  );

describe('maskUuids', () => {
  check(maskUuids(), [
    [`${UUID_A} ${UUID_B} user_${UUID_A.toUpperCase()}`, '[UUID_1] [UUID_2] user_[UUID_1]'],
    [`%2F${UUID_A} file${UUID_A}`, '%2F[UUID_1] file[UUID_1]'],
    [`${UUID_A}0 0${UUID_A}`, SAME],
    [UUID_A.replace('3', 'g'), SAME],
  ]);

  test('reaches keys, Error messages and markup', () => {
    const value = [
      new Map([[UUID_A, new RangeError(`no ${UUID_B}`)]]),
      createElement('a', { href: `/${UUID_A}` }, UUID_B),
    ];
    expect(line(value, maskUuids())).toBe(
      '[Map {"[UUID_1]" => [RangeError: no [UUID_2]]}, <a href="/[UUID_1]">[UUID_2]</a>]',
    );
  });

  test('random keys keep their insertion order', () => {
    const expected = '{"[UUID_1]": "first", "[UUID_2]": "second", "a": 1}';
    expect(line({ [UUID_A]: 'first', a: 1, [UUID_B]: 'second' }, maskUuids())).toBe(expected);
    expect(line({ [UUID_B]: 'first', a: 1, [UUID_A]: 'second' }, maskUuids())).toBe(expected);
  });
});

describe('maskDates', () => {
  check(maskDates(), [
    ['at 2031-03-01T09:12:44.120Z.', 'at [Date].'],
    ['2031-03-01T09:12+05:30 2031-03-01T09:12:44 20310301T091244Z', '[Date] [Date] [Date]'],
    ['Expires=Sat, 01 Mar 2031 09:12:44 GMT;', 'Expires=[Date];'],
    ['Saturday, 01-Mar-31 09:12:44 GMT', '[Date]'],
    ['Sat Mar  1 09:12:44 2031', '[Date]'],
    ['2031-03-01T09:12:44,42', '[Date],42'],
    ['2031-03-01', SAME],
    ['2031-02-30T09:12:44Z', SAME],
    ['2031-13-01T09:12:44Z', SAME],
    ['2031-03-01T09:12:75Z', SAME],
  ]);

  test('a Date prints as text, and an invalid one stays', () => {
    expect(line([new Date(), new Date(NaN)], maskDates())).toBe('["[Date]", Date { NaN }]');
  });

  test('numbers equal instants alike on request', () => {
    const value = [new Date(1000), new Date(2000), '1970-01-01T01:00:01+01:00'];
    expect(maskDates({ numbered: true }).apply(value)).toEqual([
      '[Date_1]',
      '[Date_2]',
      '[Date_1]',
    ]);
  });
});

describe('maskPaths', () => {
  check(maskPaths({ root: '/srv/my shop/' }), [
    ['at run (/srv/my shop/src/a.ts:3:1)', 'at run (<root>/src/a.ts:3:1)'],
    ['file:///srv/my%20shop/a.ts', 'file://<root>/a.ts'],
    ['In /srv/my shop.', 'In <root>.'],
    [`${homedir()}/.npmrc ${tmpdir()}/x`, '<home>/.npmrc <tmp>/x'],
    ['/srv/my shopping /srv/my shop.bak /old/srv/my shop', SAME],
    [`https://example.com${tmpdir()} .${tmpdir()} <${tmpdir()}>`, SAME],
    ['node_modules/.pnpm/tiny@1.4.0_ab12/node_modules/tiny/i.js', 'node_modules/tiny/i.js'],
  ]);
  check(maskPaths({ root: 'D:\\shop' }), [
    ['D:\\shop\\src\\a.ts says \\"hi\\"', '<root>/src/a.ts says \\"hi\\"'],
    ['{"at":"d:\\\\shop\\\\a.ts"}', '{"at":"<root>/a.ts"}'],
    [JSON.stringify('D:\\shop\\a.ts\nnext'), JSON.stringify('<root>/a.ts\nnext')],
    ['file:///D:/shop/a.ts', 'file://<root>/a.ts'],
    ['D:\\shop\\node_modules\\.pnpm\\t@1\\node_modules\\t\\i.js', '<root>/node_modules/t/i.js'],
    ['D:\\shopping\\a.ts', SAME],
  ]);
  check(maskPaths(), [[`${process.cwd()}/a.ts`, '<root>/a.ts']]);

  test('the longest folder wins, also over a UUID inside it', () => {
    const root = `${tmpdir()}/${UUID_A}`;
    expect(line(`${root}/${UUID_B}`, maskUuids(), maskPaths({ root }))).toBe('"<root>/[UUID_1]"');
  });
});

describe('stripAnsi', () => {
  check(stripAnsi(), [
    ['\x1b[1;38;5;196mred\x1b[0m [31m', 'red [31m'],
    ['\x1b]8;;http://a\x07one\x1b]8;;\x07 \x1b]8;id=1;http://b\x1b\\two\x1b]8;;\x1b\\', 'one two'],
  ]);
});

describe('normalizeWhitespace', () => {
  check(normalizeWhitespace(), [['4:05\u202fPM\r\na\u00a0b\t  c', '4:05 PM\na b\t  c']]);
});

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

test('stable finds noise between colour codes', () => {
  expect(stable().apply(`\x1b[2m${process.cwd()}/a\x1b[22m \x1b[1m${UUID_A}`)).toBe(
    '<root>/a [UUID_1]',
  );
});

test('printDates', () => {
  expect(line([new Date('2024-01-01')], printDates())).toBe('[Date<2024-01-01T00:00:00.000Z>]');
});

describe('printErrors', () => {
  test('shows properties, members and causes, masked and without a stack', () => {
    const cause = Object.assign(new TypeError(`no ${UUID_A}`), { code: 'E_NO', token: 1 });
    const error = new AggregateError([new Error('one')], 'many', { cause });
    expect(print(error, [printErrors(), maskUuids(), removeProperty('token')]))
      .toBe(`AggregateError {
  "message": "many",
  "errors": [
    Error {
      "message": "one",
    },
  ],
  "cause": TypeError {
    "message": "no [UUID_1]",
    "code": "E_NO",
  },
}`);
  });

  test('takes a DOMException for an Error, whatever its realm', () => {
    const error = new DOMException(`no ${UUID_A}`, 'AbortError');
    expect(line(error, printErrors(), maskUuids())).toBe('AbortError {"message": "no [UUID_1]"}');
    expect((maskUuids().apply(error) as Error).message).toBe('no [UUID_1]');
  });

  test('survives an Error that is its own cause', () => {
    const error = new Error('loop');
    error.cause = error;
    expect(line(error, printErrors())).toBe('Error {"message": "loop", "cause": [Circular]}');
  });
});
