import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    exclude: ['node_modules', '.*/**', '**/*.browser.test.ts'],
    testTimeout: 120_000,
    maxWorkers: '100%',
  },
});
