import type { NewPlugin } from 'pretty-format';

interface Mock {
  _isMockFunction?: boolean;
  getMockName(): string;
  mock: { calls: unknown[]; results: unknown[] };
}

/** The names of mocks that were given none. */
const UNNAMED = ['jest.fn()', 'vi.fn()', 'rstest.fn()', 'spy'];

/** Prints a mock of Jest's kind as Jest does, whose plugin for that is no part of pretty-format. */
export const mockFunctions: NewPlugin = {
  test: (value: Mock | null | undefined) => Boolean(value?._isMockFunction),
  serialize(mocked: Mock, config, indentation, depth, refs, print) {
    const name = mocked.getMockName();
    const label = UNNAMED.includes(name) ? '[MockFunction]' : `[MockFunction ${name}]`;
    if (mocked.mock.calls.length === 0) return label;
    const inside = indentation + config.indent;
    const lines = (['calls', 'results'] as const).map(
      (key) => `${inside}"${key}": ${print(mocked.mock[key], config, inside, depth, refs)},\n`,
    );
    return `${label} {\n${lines.join('')}${indentation}}`;
  },
};
