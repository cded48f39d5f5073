import 'snapsmith/jest';

test('a player', () => {
  expect({ name: 'Alice', score: 42 }).toMatchKeyValueInlineSnapshot(`
    name=Alice
    score=/\\d+/
  `);
});
