import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectStatus, Project, REPOSITORY } from '../support/project';

const MODULES = join(REPOSITORY, 'node_modules');
const snapshotSerializers = [
  'snapsmith/serializers/command-output-3',
  'snapsmith/serializers/hashes',
];
const files = { 'tools.test.js': readFileSync(join(__dirname, 'fixtures/tools.test.js')) };
const SNAPSHOTS = '__snapshots__/tools.test.js.snap';

describe('the output of real tools', () => {
  let jest: Project;
  beforeAll(() => {
    jest = new Project('jest30', files, { config: { snapshotSerializers } });
    expectStatus(jest.test({ env: { MODULES } }), 0);
  });

  test('keeps what matters', () => {
    const stored = jest.read(SNAPSHOTS);
    expect(stored).toContain(`src/cart.ts:1:14 - error TS2322: Type '"no price"'`);
    expect(stored).toContain('TSFILE: <tmp>/shop-[RANDOM_1]/src/cart.js');
    expect(stored).toMatch(/dist\/assets\/cart-\[HASH_1\]\.js +\[SIZE\] │ gzip: \[SIZE\]/);
    expect(stored).toContain('✓ built in [DURATION]');
    expect(stored).toMatch(/npm notice \[SIZE\] +cart\.js/);
    expect(stored).toContain(
      'Error: no price at localhost:[PORT_1] on [DATE_STRING]\n    at pay (<tmp>/shop-[RANDOM_1]/cart.js)\n',
    );
  });

  test('is steady in another runner and folder, with colours, moved lines and other sizes', () => {
    const config = { snapshotSerializers, testTimeout: 120_000 };
    const vitest = new Project('vitest4', files, { config });
    expectStatus(vitest.test({ env: { MODULES, PADDING: '1' } }), 0);
    const entries = (project: Project) => project.read(SNAPSHOTS).replace(/.*\n/, '');
    expect(entries(vitest)).toBe(entries(jest));
  });

  test.each([
    ['name', [], '4 failed, 4 total'],
    ['message', ['-t', 'tsc|uncaught'], '2 failed, 2 total'],
  ])('is caught for a changed %s', (CHANGE, args, count) => {
    const run = jest.test({ ci: true, args, env: { MODULES, CHANGE } });
    expectStatus(run, 1);
    expect(run.output).toContain(`Snapshots:   ${count}`);
  });
});
