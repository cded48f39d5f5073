import 'snapsmith/jest';

test('a parsed age', () => {
  const age: unknown = JSON.parse('21');

  expect(age).toBeTypeOf('number');
  if (typeof age !== 'number') return expect.unreachable('an age that is no number');
  expect(age).toSatisfy((years) => years >= 18, 'an adult');
});
