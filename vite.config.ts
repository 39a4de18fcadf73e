import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

/** The time that Svelte takes to compile is no news. */
const checks = { bundlerTimings: false };

export default defineConfig({
  // Relative URLs let the site live under any path of any static host.
  base: './',
  appType: 'mpa',
  plugins: [svelte()],
  worker: {
    format: 'es',
    rolldownOptions: {
      checks,
      // PGlite imports it only when it finds itself in Node.
      external: ['node:module'],
      // A direct `eval` could see every name, so none would be shortened or dropped. PGlite has one for extensions
      // that hold JavaScript, and none of those is loaded.
      transform: { define: { eval: 'globalThis.eval' } },
      // One character beyond Latin-1 makes the browser keep and scan the whole script at two bytes each.
      output: { charset: 'ascii' },
    },
  },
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
