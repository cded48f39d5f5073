import { asciiTodo, defineView, maskUuids, removeProperty } from '../../src';
import { line, print, UUID_A, UUID_B } from '../support/print';

describe('defineView', () => {
  class Job {
    #tries = 2;
    constructor(public id) {}
    get tries() {
      return this.#tries;
    }
  }
  const view = defineView({
    test: (value) => value instanceof Job,
    render: (job) => [`${job.id} ×${job.tries}`],
  });

  test('draws the masked value, with numbers running through the snapshot', () => {
    expect(line([UUID_A, new Job(UUID_B), new Job(UUID_A)], view, maskUuids())).toBe(
      '["[UUID_1]", [UUID_2] ×2, [UUID_1] ×2]',
    );
  });

  test('shows a property matcher', () => {
    expect(line(new Job(expect.any(String)), view)).toBe('Any<String> ×2');
  });

  test('steps aside where a rule has removed what it needs', () => {
    expect(line({ status: 'loaded', todos: [] }, asciiTodo(), removeProperty('todos'))).toBe(
      '{"status": "loaded"}',
    );
  });

  test('refuses a drawing that is not lines', () => {
    expect(() => print(1, [defineView({ test: () => true, render: () => 5 as never })])).toThrow(
      'the render function of defineView() gave 5. Return an array of strings, one a line.',
    );
  });
});
