import { Snapshots, type DomainSnapshotAdapter } from 'snapsmith/jest';

const logAdapter: DomainSnapshotAdapter<string[], string[]> = {
  name: 'log',
  capture: (received) => String(received).split('\n'),
  render: (lines) => lines.join('\n'),
  parseExpected: (text) => text.split('\n'),
  match(lines, stored) {
    const holds = (line: string, wanted = '') =>
      wanted.endsWith('...') ? line.startsWith(wanted.slice(0, -3)) : line === wanted;
    return {
      pass: lines.length === stored.length && lines.every((line, i) => holds(line, stored[i])),
      resolved: lines.map((line, i) => (holds(line, stored[i]) ? stored[i] : line)).join('\n'),
    };
  },
};

expect.extend({
  toMatchLogInlineSnapshot(received: string, inline?: string) {
    return Snapshots.toMatchDomainInlineSnapshot.call(this, logAdapter, received, inline);
  },
});

test('a build log', () => {
  expect(`compiling 3 files\ndone in ${performance.now()} ms`).toMatchLogInlineSnapshot(`
    compiling 3 files
    done in ...
  `);
});

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace jest {
    interface Matchers<R> {
      toMatchLogInlineSnapshot(inline?: string): R;
    }
  }
}
