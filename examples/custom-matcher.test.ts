import { captureCallSite, Snapshots } from 'snapsmith/jest';

expect.extend({
  toMatchTrimmedSnapshot(received: string, length: number) {
    return Snapshots.toMatchSnapshot.call(this, received.slice(0, length));
  },
  toMatchTrimmedInlineSnapshot(received: string, inline?: string) {
    return Snapshots.toMatchInlineSnapshot.call(this, received.slice(0, 10), inline);
  },
});

expect.extend({
  async toMatchBodyInlineSnapshot(response: Response, inline?: string) {
    captureCallSite(this);
    const result = Snapshots.toMatchInlineSnapshot.call(this, await response.text(), inline);
    return { ...result, message: () => `The body changed.\n\n${result.message()}` };
  },
});

test('a title', () => {
  expect('Snapshots, and how to keep them').toMatchTrimmedSnapshot(9);
  expect('Snapshots, and how to keep them').toMatchTrimmedInlineSnapshot(`"Snapshots,"`);
});

test('a response', async () => {
  await expect(new Response('pong')).toMatchBodyInlineSnapshot(`"pong"`);
});

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace jest {
    interface Matchers<R> {
      toMatchTrimmedSnapshot(length: number): R;
      toMatchTrimmedInlineSnapshot(inline?: string): R;
      toMatchBodyInlineSnapshot(inline?: string): Promise<void>;
    }
  }
}
