// `npm test` runs everything in full. `npm run test:unit` gives up some depth for a quick answer.
const IS_QUICK = Boolean(process.env.QUICK_TESTS);

/** How many samples to try: all of them, or the first tenth. */
export const samples = (count: number) => (IS_QUICK ? Math.ceil(count / 10) : count);

/** The settings of a property-based test. */
export const seeded = (seed: number, runs = 100) => ({ seed, numRuns: samples(runs) });

/** A test that needs a huge input, such as one past a limit. The quick run skips it. */
export const testAtScale = IS_QUICK ? test.skip : test;
