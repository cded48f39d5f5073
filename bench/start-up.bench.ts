import { expectStatus, Project } from '../__tests__/support/project';
import { median, report } from './measure';

const FILES = 60;
const RUNS = 3;

const CONTENDERS = {
  none: {},
  'none again, for the noise': {},
  'snapsmith/serializers/stable': { snapshotSerializers: ['snapsmith/serializers/stable'] },
  'snapsmith/serializers/stable-2': { snapshotSerializers: ['snapsmith/serializers/stable-2'] },
  'snapsmith/serializers/stable-3': { snapshotSerializers: ['snapsmith/serializers/stable-3'] },
  'snapsmith/jest': { setupFilesAfterEnv: ['snapsmith/jest'] },
};
const NAMES = Object.keys(CONTENDERS);

const TEST_FILE = `
  const user = { id: '3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b', name: 'Ada', createdAt: new Date(0), roles: ['admin'] };
  test('user', () => expect(user).toMatchSnapshot());
  test('list', () => expect([user, { ...user, name: 'Bob' }]).toMatchSnapshot());
  test('log', () => expect('2024-05-06T07:08:09.000Z saved ' + user.id).toMatchSnapshot());
  test('totals', () => expect({ net: 100, tax: 19, currency: 'EUR' }).toMatchSnapshot());
  test('error', () => expect({ status: 404, body: { message: 'Not found' } }).toMatchSnapshot());`;

// The contenders are projects of one run, and take turns in shuffled order, so that drift hits all alike.
const SEQUENCER = `module.exports = class {
  sort(tests) {
    const number = ({ path }) => parseInt(require('node:path').basename(path));
    const lot = ({ path }) => require('node:crypto').createHash('sha256').update(path).digest().readUInt32BE();
    return [...tests].sort((a, b) => number(a) - number(b) || lot(a) - lot(b));
  }
  cacheResults() {}
};`;

// From the end of the file before, which counts the environment and the setup too.
const REPORTER = `module.exports = class {
  ends = [];
  onTestResult({ context }) {
    const { user, system } = process.cpuUsage();
    this.ends.push({ name: context.config.displayName.name, wall: performance.now(), processor: (user + system) / 1000 });
  }
  onRunComplete() { console.log(JSON.stringify(this.ends)); }
};`;

test.each(['node', 'jsdom'])(
  'a Jest test file with five small snapshots, in %s',
  (testEnvironment) => {
    const project = new Project('jest30', { 'sequencer.js': SEQUENCER, 'reporter.js': REPORTER });
    const projects = Object.entries(CONTENDERS).map(([displayName, config], index) => {
      for (let n = 0; n < FILES; n++) project.write(`${index}/${n}.test.js`, TEST_FILE);
      const cacheDirectory = project.path('node_modules/.cache');
      return {
        displayName,
        rootDir: project.path(`${index}`),
        cacheDirectory,
        testEnvironment,
        ...config,
      };
    });
    project.configure({ projects, testSequencer: './sequencer.js', reporters: ['./reporter.js'] });
    expectStatus(project.test({ args: ['-i', '/0.test.js'] }), 0);
    NAMES.forEach((_, index) => {
      const snapshots = (n: number) => `${index}/__snapshots__/${n}.test.js.snap`;
      for (let n = 1; n < FILES; n++) project.write(snapshots(n), project.read(snapshots(0)));
    });

    const times = { wall: {}, processor: {} };
    for (let count = 0; count < RUNS; count++) {
      const run = project.test({ ci: true, args: ['-i'] });
      expectStatus(run, 0);
      const ends = JSON.parse(run.stdout);
      for (const [clock, samples] of Object.entries<Record<string, number[]>>(times)) {
        ends
          .slice(1)
          .forEach((end, index) =>
            (samples[end.name] ??= []).push(end[clock] - ends[index][clock]),
          );
      }
    }
    for (const [clock, samples] of Object.entries(times)) {
      const figures = Object.fromEntries(NAMES.map((name) => [name, median(samples[name])]));
      report(`A test file with five small snapshots, ${testEnvironment}, ${clock} time`, figures);
    }
  },
);
