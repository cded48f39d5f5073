import 'snapsmith/jest';

function startUpload() {
  const upload = { state: 'sending', sent: 0 };
  setTimeout(() => Object.assign(upload, { state: 'done', sent: 3 }), 20);
  return upload;
}

test('an upload ends', async () => {
  const upload = startUpload();
  await expect.poll(() => upload.state, { timeout: 2000, message: 'the upload' }).toBe('done');
});

test('an upload settles', async () => {
  const upload = startUpload();
  await expect.poll(() => upload).toMatchKeyValueInlineSnapshot(`
    state=done
    sent=3
  `);
});
