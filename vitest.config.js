import { defineConfig } from 'vitest/config';

const SITE_TESTS = '**/*.browser.test.ts';

// The site's tests need Chromium, so they run only with `--mode site`.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'site' ? SITE_TESTS : '**/*.test.ts'],
    exclude: ['node_modules', '.*/**', ...(mode === 'site' ? [] : [SITE_TESTS])],
    globalSetup: 'shared/testing/scratch-cache.ts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
    isolate: false,
  },
}));
