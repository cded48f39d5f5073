test('user list', async () => {
  await expect([
    { id: 1, name: 'Alice', role: 'admin' },
    { id: 2, name: 'Bob', role: 'viewer' },
  ]).toMarkdownSnapshot({ fileExtension: 'md' });
});
