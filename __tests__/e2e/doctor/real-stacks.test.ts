// A small part of bench/doctor-verdicts.bench.ts.
import { SERVER_CASES } from '../servers/stacks';
import { servers, tryDoctor } from './real-stacks';

const allRight = (count: number) => ({
  right: Array(count).fill(expect.any(String)),
  wrong: [],
  unclear: [],
});

test('a supertest response', () => {
  const result = tryDoctor(servers(SERVER_CASES.filter(({ name }) => name === 'supertest')));
  expect(result).toMatchObject({
    noiseAlone: allRight(3),
    withChanges: allRight(3),
    unsteady: [],
    missed: [],
  });
  const advice = result.advice.join('\n');
  expect(advice).toContain('printWebValues({ edition: 3 })');
  expect(advice).toContain('maskPorts({ edition: 3 })');
  expect(advice).not.toContain('replaceProperty');
});
