import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    snapshotSerializers: ['snapsmith/serializers/stable-3'],
    // For the file and ARIA matchers.
    setupFiles: ['snapsmith/vitest'],
  },
});
