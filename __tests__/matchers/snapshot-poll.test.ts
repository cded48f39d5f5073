import { PolledSnapshot } from '../../src/matchers/snapshot-poll';

function sighting(printed: string, differs = false) {
  const record = jest.fn(() => 'recorded');
  return { printed, differs, record, mismatch: () => 'mismatch', countMismatch: jest.fn() };
}

function after(...sightings: ReturnType<typeof sighting>[]) {
  const polled = new PolledSnapshot();
  for (const seen of sightings) {
    try {
      polled.see(seen);
    } catch {
      // Still changing.
    }
  }
  return polled;
}

test('a settled value is recorded once, however often it is seen', () => {
  const seen = sighting('a');
  expect(after(seen, seen, seen).see(seen)).toBe('recorded');
  expect(seen.record).toHaveBeenCalledTimes(1);
});

test('a value that changes after it was recorded does not pass', () => {
  const polled = after(sighting('a'), sighting('a'), sighting('b'));
  expect(() => polled.see(sighting('b'))).toThrow('changed from "a" to "b"');
});

test('a mismatch counts once, and only if it was the last word', () => {
  const [final, overcome] = [sighting('a', true), sighting('a', true)];
  const polled = after(final, final, final);
  polled.end();
  polled.end();
  after(overcome, overcome, sighting('b'), sighting('b')).end();
  expect(final.countMismatch).toHaveBeenCalledTimes(1);
  expect(overcome.countMismatch).not.toHaveBeenCalled();
});

test.each([
  ['a\nb', 'a\nc', 'Line 2 last changed from "b" to "c".'],
  ['a', 'a\n', 'Line 2 last changed from nothing to "".'],
  ['a\n b', 'a', 'Line 2 last changed from " b" to nothing.'],
  [`${'x'.repeat(99)}1`, `${'x'.repeat(99)}2`, `to "…${'x'.repeat(30)}2".`],
])('the failure shows what is still changing (%#)', (before, now, message) => {
  expect(() => after(sighting(before)).see(sighting(now))).toThrow(message);
});
