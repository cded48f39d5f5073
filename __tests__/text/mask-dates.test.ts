import { maskDates } from '../../src';
import { searchFor, TIMESTAMP_SHAPES } from '../../src/shapes/dates';
import { line } from '../support/print';
import { check, SAME } from '../support/text-cases';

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

const NEW_SHAPES = [
  '2031-03-01 09:12:44+00',
  '2031-03-01 14:42:44+05:30',
  '2031-03-01 10:12:44 +0100',
  '2031-03-01 09:12:44 +0000 UTC',
  '2031-03-01 09:12:44.000 UTC',
  'Sat Mar 01 2031 10:12:44 GMT+0100 (Mitteleuropäische Normalzeit)',
  'Sat Mar 01 2031 09:12:44 GMT+0000',
  '2031-03-01T09_12_44_000Z',
  '2031-03-01T09-12-44.000Z',
  '2031-03-01T09-12-44Z',
  '2031-03-01T09%3A12%3A44.000Z',
  '2031-03-01T10%3A12%3A44%2B01%3A00',
  'Sat, 1 Mar 2031 04:12:44 -0500',
  'Sat Mar 1 10:12:44 2031 +0100',
  '01/Mar/2031:09:12:44 +0000',
];

describe('maskDates in edition 2', () => {
  check(maskDates({ edition: 2 }), [
    ...NEW_SHAPES.map((text): [string, string] => [`(${text}).`, '([Date]).']),
    ['2031-03-01 09:12:44.537+00', '[Date]'],
    ['2031-03-01 09:12:44,537 INFO up', '[Date] INFO up'],
    ['2031-03-01 09:12:44,537,ada', '[Date],537,ada'],
    ['2031/03/01 09:12:44 GET /', '[Date] GET /'],
    ['Sat Mar  1 09:12:44 UTC 2031', '[Date]'],
    ['_logs/2031-03-01T09_12_44_120Z-debug-0.log', '_logs/[Date]-debug-0.log'],
    ['dump_2031-03-01_09-12-44.sql', 'dump_[Date].sql'],
    ['2031-03-01 09:12:44 -12 items', '[Date] -12 items'],
    [`${String(new Date())} (late)`, '[Date] (late)'],
    ['2031-03-01T09:12:44.120Z', '[Date]'],
    ['due 2031-03-01 in 16:9', SAME],
    ['2031-03-01 16:9', SAME],
    ['2031-03-01 10:30-11:30', SAME],
    ['2031-02-30 09:12:44', SAME],
    ['2031-03-01 09:12:75', SAME],
    ['Sat Mar 01 2031', SAME],
  ]);
  check(maskDates(), [
    ['2031-03-01 09:12:44.537+00 2031-03-01T09_12_44_120Z', SAME],
    ['Sat Mar 01 2031 09:12:44 GMT+0000', SAME],
  ]);

  test('one instant has one number in every shape', () => {
    const values = [new Date('2031-03-01T09:12:44Z'), ...NEW_SHAPES];
    const masked = maskDates({ edition: 2, numbered: true }).apply(values);
    expect(masked).toEqual(values.map(() => '[Date_1]'));
  });
});

describe('maskDates({ recent: true })', () => {
  const recent = maskDates({ edition: 2, recent: true });
  const spellings = (date: Date) => {
    const iso = date.toISOString();
    const [weekday, day, month, year, time] = date.toUTCString().replace(',', '').split(' ');
    const local = new Date(+date - date.getTimezoneOffset() * 60_000).toISOString();
    return [
      date,
      iso,
      String(date),
      date.toUTCString(),
      `${iso.slice(0, 16)}Z`,
      iso.slice(0, 19),
      local.slice(0, 19).replace('T', ' '),
      iso.replace('Z', '+00'),
      iso.replace('Z', '456+00').replace('T', ' '),
      iso.replace(/[:.]/g, '_'),
      iso.replace(/[-:]|\.\d+/g, ''),
      `${weekday} ${month} ${day} ${time} ${year}`,
      `${weekday} ${month} ${day} ${time} UTC ${year}`,
      `${weekday}, ${day}-${month}-${year!.slice(2)} ${time} GMT`,
      `${day}/${month}/${year}:${time} +0000`,
    ];
  };
  const start = Date.now() - process.uptime() * 1000;
  afterEach(() => jest.useRealTimers());

  test.each([
    ['now', () => Date.now()],
    ['the start of the process', () => start + 5],
  ])('masks %s in every shape', (_, instant) => {
    const values = spellings(new Date(instant()));
    expect(recent.apply(values)).toEqual(values.map(() => '[Date]'));
  });

  test('edition 3 masks now in every shape, and leaves two minutes ago', () => {
    const mask = maskDates({ edition: 3 });
    for (const masked of mask.apply(spellings(new Date())) as string[])
      expect(masked).toMatch(/^\[\w+\]$/);
    const recorded = spellings(new Date(Date.now() - 120_000));
    expect(mask.apply(recorded)).toEqual(recorded);
  });

  test.each([
    ['before the start', () => start - 120_000],
    ['in the future', () => Date.now() + 120_000],
    ['of a fixture', () => Date.UTC(2020, 1, 2)],
  ])('leaves a date %s', (_, instant) => {
    const values = spellings(new Date(instant()));
    expect(recent.apply(values)).toEqual(values);
  });

  test('goes by the real clock, also where fake timers came before the package', () => {
    const real = new Date();
    jest.useFakeTimers({ now: Date.UTC(2020, 1, 2) });
    jest.isolateModules(() => {
      const mask = require('../../src/text').maskDates({ recent: true });
      expect(line([real, new Date()], mask)).toBe('["[Date]", 2020-02-02T00:00:00.000Z]');
    });
  });
});

describe('the dash of a range is no offset', () =>
  check(maskDates({ edition: 2 }), [
    ['2031-03-01 09:12:44-2031-03-02 10:12:44', '[Date]-[Date]'],
    ['2031/03/01 09:12:44 -2031/03/02 10:12:44', '[Date] -[Date]'],
    ['2031-03-01 09:12:44-05-2031-03-02 10:12:44-0500', '[Date]-[Date]'],
  ]));

describe('edition 3', () => {
  const mask = maskDates({ edition: 3 });
  const all = maskDates({ edition: 3, recent: false });
  const at = (fromNow: number) => new Date(Date.now() + fromNow);
  afterEach(() => jest.useRealTimers());

  check(all, [
    ['2031-03-01T09:12:44Z 2031-03-01T14:42:44.537123+05:30', '[ISO_DATE] [ISO_DATE]'],
    ['2031-03-01T09:12:44 2031-03-01T09:12:44.5', '[ISO_DATE_NO_ZONE] [ISO_DATE_NO_ZONE]'],
    ['Sat, 01 Mar 2031 09:12:44 GMT', '[HTTP_DATE]'],
    ['2031-03-01 09:12:44.537-08, 2031-03-01 09:12:44 CET', '[SQL_DATE], [SQL_DATE]'],
    ['2031-03-01 09:12:44, 2031-03-01 09:12:44.5', '[SQL_DATE_NO_ZONE], [SQL_DATE_NO_ZONE]'],
    ['2031-03-01_09-12-44', '[FILE_DATE_NO_ZONE]'],
  ]);

  test.each(TIMESTAMP_SHAPES)('$example has a placeholder of its own', (row) => {
    expect(all.apply(row.example)).toBe(row.placeholder);
    expect(row.example).toContain('2031');
    expect(searchFor([row]).mayMatch(row.example)).toBe(true);
    expect(TIMESTAMP_SHAPES.filter((other) => other.placeholder === row.placeholder)).toEqual([
      row,
    ]);
  });

  test.each([0, -4000, 4000])('masks an instant %i ms from now', (fromNow) => {
    const date = at(fromNow);
    expect(mask.apply([date, date.toJSON(), date.toUTCString()])).toEqual([
      '[Date]',
      '[ISO_DATE]',
      '[HTTP_DATE]',
    ]);
  });

  test.each([-60_000, 60_000, -1e12])('leaves an instant %i ms from now', (fromNow) => {
    const date = at(fromNow);
    const values = [date, date.toJSON(), date.toJSON().slice(0, 19), date.toUTCString()];
    expect(line(values, mask)).toBe(line(values));
  });

  test('one instant has one number in every form', () => {
    const [first, second] = [at(-1000), at(0)];
    expect(
      maskDates({ edition: 3, numbered: true }).apply([first, second.toJSON(), first.toJSON()]),
    ).toEqual(['[Date_1]', '[ISO_DATE_2]', '[ISO_DATE_1]']);
  });

  test('a fake clock that starts now is masked, and a fixed one stays', () => {
    jest.useFakeTimers();
    expect(mask.apply(new Date().toJSON())).toBe('[ISO_DATE]');
    jest.setSystemTime(Date.UTC(2020, 1, 2));
    expect(mask.apply(new Date().toJSON())).toBe('2020-02-02T00:00:00.000Z');
  });

  test('works while Date is mocked', () => {
    const now = new Date().toJSON();
    const { Date: real } = globalThis;
    globalThis.Date = jest.fn() as never;
    try {
      expect(mask.apply(now)).toBe('[ISO_DATE]');
    } finally {
      globalThis.Date = real;
    }
  });

  test('under a moved clock, both clocks count', () => {
    const [SHIFT, year] = [Symbol.for('snapsmith.clockShift'), 365 * 86_400_000];
    globalThis[SHIFT] = year;
    try {
      const between = at(year / 2);
      expect(mask.apply([at(0), at(year), between])).toEqual(['[Date]', '[Date]', between]);
    } finally {
      delete globalThis[SHIFT];
    }
  });
});

test('in a process that has served earlier runs, their dates stay in edition 3', () => {
  const LOADED_AT = Symbol.for('snapsmith.loadedAt');
  const ofThisFile = globalThis[LOADED_AT];
  const uptime = jest.spyOn(process, 'uptime').mockReturnValue(3600);
  delete globalThis[LOADED_AT];
  try {
    jest.isolateModules(() => {
      const { maskDates: create } = require('../../src/text/mask-dates');
      const [recorded, ofSetup] = [new Date(Date.now() - 60_000), new Date(Date.now() - 10_000)];
      expect(create({ edition: 3 }).apply([recorded, ofSetup])).toEqual([recorded, '[Date]']);
      expect(create({ edition: 2, recent: true }).apply(recorded)).toBe('[Date]');
    });
  } finally {
    uptime.mockRestore();
    globalThis[LOADED_AT] = ofThisFile;
  }
});
