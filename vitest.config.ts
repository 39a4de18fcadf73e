import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte()],
  test: {
    include: ['{runtime,src,scripts,e2e}/**/*.test.ts'],
    // Loading the runtime takes longer than most files' tests, so a worker does it once.
    isolate: false,
    maxWorkers: '100%',
    // Starting Postgres takes seconds on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
