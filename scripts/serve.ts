import { parseArgs } from 'node:util';
import { preview } from 'vite';

const { values } = parseArgs({
  options: {
    base: { type: 'string', default: '/' },
    port: { type: 'string' },
    open: { type: 'boolean', default: false },
  },
});

const server = await preview({
  base: values.base,
  preview: { open: values.open, ...(values.port && { port: Number(values.port), strictPort: true }) },
});
console.log(`Flushpoint is at ${server.resolvedUrls?.local[0]}`);
