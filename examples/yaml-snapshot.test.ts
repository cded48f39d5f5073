test.each([10, 25])('page', async (size) => {
  const page = { size, pages: Math.ceil(100 / size), sortBy: new Set(['name']) };
  await expect(page).toYamlSnapshot({ args: [size], fileExtension: 'yaml' });
});
