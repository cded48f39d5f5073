import { isDate, maskUuids } from 'snapsmith';
import { configure } from 'snapsmith/jest';

// This usually goes in a setup file. Without it, the folders are at the project's root.
configure({
  testDir: 'examples',
  validationDir: 'examples/data/test/validation',
  outputDir: 'examples/data/test/output',
});

test('due date', () => {
  expect({ date: new Date() }).toMatchJsonFile({
    normalizers: [(value) => (isDate(value) ? '[DATE]' : value)],
  });
});

test('export', () => {
  expect(`id,name\n${crypto.randomUUID()},Alice\n`).toMatchTextFile({
    name: 'users',
    fileExtension: 'csv',
    normalizers: [maskUuids({ edition: 3 })],
  });
});
