import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import {
  maskDates,
  maskPaths,
  maskUuids,
  normalizeWhitespace,
  printDates,
  printErrors,
  replaceText,
  stripAnsi,
} from 'snapsmith';

expect.addSnapshotSerializer(maskUuids({ edition: 3 }));
expect.addSnapshotSerializer(maskDates({ edition: 3 }));
expect.addSnapshotSerializer(maskPaths({ edition: 3 }));
expect.addSnapshotSerializer(stripAnsi());
expect.addSnapshotSerializer(normalizeWhitespace());
expect.addSnapshotSerializer(replaceText(/\d+ ms/, '[TIME]'));
expect.addSnapshotSerializer(printErrors());
expect.addSnapshotSerializer(printDates());

test('a line of a log', () => {
  const line = `\x1b[2m${new Date().toISOString()}\x1b[22m job ${randomUUID()} took 41\u202fms`;

  expect(line).toMatchInlineSnapshot(`"[ISO_DATE] job [UUID_1] took [TIME]"`);
});

test('an error with its cause', () => {
  const cause = Object.assign(new Error(`no ${resolve('shop.json')}`), { code: 'ENOENT' });

  expect(new Error('cannot start', { cause })).toMatchInlineSnapshot(`
    Error {
      "message": "cannot start",
      "cause": Error {
        "message": "no <root>/shop.json",
        "code": "ENOENT",
      },
    }
  `);
});

// printDates() was added after maskDates(), so it is asked first and takes the Date objects.
test('a date that matters', () => {
  expect(new Date('2024-01-01')).toMatchInlineSnapshot(`Date<2024-01-01T00:00:00.000Z>`);
});
