import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/release/*.check.ts'],
    testTimeout: 400_000,
    hookTimeout: 400_000,
    maxWorkers: 2,
    expect: { requireAssertions: true },
  },
});
