test('serializers from the config apply without an import', () => {
  const page = {
    button: { 'data-testid': `save-${Date.now()}` },
    list: { status: 'loading', todos: [] },
    user: { id: Math.random(), password: 'secret' },
  };

  expect(page).toMatchInlineSnapshot(`
    {
      "button": {
        "data-testid": "[removed]",
      },
      "list": Loading...,
      "user": {
        "id": "[ID]",
      },
    }
  `);
});
