import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

/** Emscripten's loader in PGlite uses `eval`, and the time that Svelte takes to compile is no news. */
const checks = { eval: false, bundlerTimings: false };

export default defineConfig({
  // Relative URLs let the site live under any path of any static host.
  base: './',
  appType: 'mpa',
  plugins: [svelte()],
  // PGlite imports `node:module` only when it finds itself in Node.
  worker: { format: 'es', rolldownOptions: { checks, external: ['node:module'] } },
  optimizeDeps: { entries: ['src/site/entries/*.ts', 'src/worker.ts'], exclude: ['@electric-sql/pglite'] },
  preview: { host: '127.0.0.1' },
  build: {
    // Older targets would have `light-dark()` rewritten in a way that leaves out inline styles.
    target: ['chrome123', 'firefox128', 'safari17.5'],
    // Monaco and the runtime are large, and load behind the page.
    chunkSizeWarningLimit: 4000,
    // A font for an alphabet that the page does not use must not weigh on its first load.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: { checks },
  },
});
