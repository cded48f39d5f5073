export const SAME = Symbol('unchanged');

/** A test for each text, with what the mask makes of it. */
export const check = (mask, cases: [string, string | typeof SAME][]) =>
  test.each(cases)('%j', (text, expected) =>
    expect(mask.apply(text)).toBe(expected === SAME ? text : expected),
  );
