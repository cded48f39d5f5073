import { expectStatus, Project } from '../../support/project';
import { fixture } from './support';

test('printer() gives the text that Jest stores, with the same serializers', () => {
  const project = new Project(
    'jest30',
    { 'a.test.js': fixture('printer.test.js') },
    { config: { testEnvironment: 'jsdom' }, packages: ['immutable', 'react'] },
  );
  expectStatus(project.test(), 0);
  const stored: Record<string, string> = {};
  new Function('exports', project.read('__snapshots__/a.test.js.snap'))(stored);
  const printed: Record<string, string> = JSON.parse(project.read('printed.json'));
  const inFile = (text: string) => (text.includes('\n') ? `\n${text}\n` : text);
  expect(Object.keys(printed)).toHaveLength(24);
  expect(stored).toEqual(
    Object.fromEntries(Object.entries(printed).map(([key, text]) => [key, inFile(text)])),
  );
});
