import * as snapsmith from '../../src';

const property = { property: 'id' };
/** What stands before the options, for the factories that need more than them. */
const CALLS = {
  removeLines: (options) => ['x', options],
  removeProperty: (options) => [{ ...property, ...options }],
  replaceProperty: (options) => [{ ...property, ...options }],
  replaceText: (options) => ['x', 'y', options],
};

function isFactory(name: string): boolean {
  try {
    return name !== 'combine' && 'serialize' in snapsmith[name](...(CALLS[name]?.({}) ?? []));
  } catch {
    // It is a class or a constant, or takes something else than options.
    return false;
  }
}

const factories = Object.keys(snapsmith).filter(
  (name) => /^[a-z]/.test(name) && !name.startsWith('read') && isFactory(name),
);

test('the factories are found', () => {
  expect(factories).toEqual(
    expect.arrayContaining(['stable', 'maskPorts', 'asciiTable', ...Object.keys(CALLS)]),
  );
});

test.each(factories)('%s accepts an edition, and refuses an unknown one', (name) => {
  const create = (edition) => snapsmith[name](...(CALLS[name]?.({ edition }) ?? [{ edition }]));
  for (const edition of [2, 3]) expect(create(edition)).toHaveProperty('serialize');
  expect(() => create(4)).toThrow(`${name}() needs "edition" to be`);
});
