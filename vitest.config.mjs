import { defineConfig } from 'vitest/config';

const BUILT = ['test/browser/**/*.test.ts', 'test/built/**/*.test.ts'];

const PACKAGE = 'test/package/**/*.test.ts';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [...BUILT, PACKAGE],
          testTimeout: 120_000,
        },
      },
      // These read `generated/` and `dist/`, which `npm test` builds first.
      { test: { name: 'built', include: BUILT, testTimeout: 300_000, hookTimeout: 300_000 } },
      // These install the package outside the checkout, so they need the registry.
      { test: { name: 'package', include: [PACKAGE], testTimeout: 900_000, hookTimeout: 900_000 } },
    ],
  },
});
