test('renders the greeting', async () => {
  await expect('<h1 class="title">Hello</h1>\n').toMatchFileSnapshot('./snapshots/greeting.html');
});
