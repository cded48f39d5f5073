export const composable = (entry: string) => `
import { captureCallSite, keyValueAdapter, Snapshots, toMatchDomainSnapshot } from '${entry}';
import type { DomainSnapshotAdapter } from '${entry}';

const words: DomainSnapshotAdapter<string[], Set<string>> = {
  name: 'words',
  capture: (received) => String(received).split(' '),
  render: (captured) => captured.join(' '),
  parseExpected: (text) => new Set(text.split(' ')),
  match: (captured, expected) => ({ pass: captured.every((word) => expected.has(word)) }),
};

expect.extend({
  toMatchTrimmedSnapshot(received: string, length: number) {
    return Snapshots.toMatchSnapshot.call(this, received.slice(0, length));
  },
  async toMatchLateInlineSnapshot(received: string, inline?: string) {
    captureCallSite(this);
    return Snapshots.toMatchInlineSnapshot.call(this, await received, inline);
  },
  toMatchFile(received: string) {
    const result = Snapshots.toMatchFileSnapshot.call(this, received, 'a.txt');
    return { ...result, message: () => result.message() + '!' };
  },
  toMatchWords(received: string) {
    // @ts-expect-error: the adapter comes first
    toMatchDomainSnapshot.call(this, received, words);
    return toMatchDomainSnapshot.call(this, words, received);
  },
  toMatchPairs(received: object, inline?: string) {
    return Snapshots.toMatchDomainInlineSnapshot.call(this, keyValueAdapter, received, inline);
  },
});

expect({}).toMatchKeyValueSnapshot();
// @ts-expect-error: the snapshot is text
expect({}).toMatchKeyValueInlineSnapshot(1);
export const polled: Promise<void> = expect.poll(() => ({})).toMatchKeyValueInlineSnapshot('a=1');
`;

export const jestAssertions = `
expect.soft(1, 'message').not.toBe(2);
expect.soft(1).toMatchInlineSnapshot('1');
export const promises: Promise<void>[] = [
  expect.soft(Promise.resolve(1)).resolves.not.toBe(2),
  expect.soft(Promise.resolve(1)).rejects.toThrowErrorMatchingSnapshot(),
  expect.poll(async () => 1, { interval: 1, timeout: 1, message: '' }).not.toBe(1),
  expect.poll(async () => 1).toSatisfy((n) => n.toFixed() === '1'),
  expect.poll(() => 1).toMatchSnapshot(),
];
// @ts-expect-error: no such matcher
expect.soft(1).toBeMissing();
// @ts-expect-error: no such option
expect.poll(() => 1, { timout: 1 });
// @ts-expect-error: a poll awaits by itself
expect.poll(() => 1).resolves;
// @ts-expect-error: not a result of typeof
expect(1).toBeTypeOf('array');
// @ts-expect-error: a number has no length
expect(1).toSatisfy((n) => n.length);
expect({ n: 1 }).toEqual({ n: expect.toSatisfy((n: number) => n > 0) });
expect([1, 1]).toEqual([expect.not.toSatisfy((n: number) => n > 1), expect.not.toBeTypeOf('string')]);
export const fail = (): never => expect.unreachable('message');
`;
