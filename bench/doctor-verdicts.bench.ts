// How often the doctor is right on real libraries, and what its advice costs.
import {
  components,
  servers,
  tools,
  tryDoctor,
  type Suite,
} from '../__tests__/e2e/doctor/real-stacks';
import { SERVER_CASES } from '../__tests__/e2e/servers/stacks';

const { STACKS } = require('../__tests__/packages/components/bundle.cjs') as { STACKS: string[] };
const of = (framework: RegExp) => () => components(STACKS.filter((name) => framework.test(name)));

const SUITES: Record<string, () => Suite | Promise<Suite>> = {
  React: of(/^react/),
  Vue: of(/^vue/),
  'Svelte, Angular and Lit': of(/^(?!react|vue)/),
  Servers: () => servers(SERVER_CASES),
  Tools: tools,
};

test.each(Object.keys(SUITES))(
  '%s',
  async (name) => {
    const { snapshots, unseen, noiseAlone, withChanges, advice, unsteady, missed } = tryDoctor(
      await SUITES[name]!(),
    );
    const listed = (title: string, tests: string[]) =>
      `  ${title}: ${tests.length}${tests.map((test) => `\n      ${test}`).join('')}`;
    const lines = Object.entries({
      'noise alone': noiseAlone,
      'planted changes': withChanges,
    }).flatMap(([title, { right, wrong, unclear }]) => [
      `  ${title}, right: ${right.length}`,
      listed(`${title}, wrong`, wrong),
      listed(`${title}, unclear`, unclear),
    ]);
    lines.push(
      listed('lines of advice', advice),
      listed('then unsteady', unsteady),
      listed('then missed', missed),
    );
    lines.push(
      `  planted changes that no snapshot shows: ${unseen.map(({ length }) => length).join(' and ')}`,
    );
    process.stdout.write(`\n${name}, ${snapshots} snapshots\n${lines.join('\n')}\n`);
    expect(noiseAlone.right).not.toEqual([]);
  },
  3_600_000,
);
