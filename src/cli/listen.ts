import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import open from 'open';
import { UsageError, type Terminal } from './terminal.ts';

export const SERVER_OPTIONS = { port: { type: 'string' }, 'no-open': { type: 'boolean' } } as const;

/** Saved work belongs to an origin, so the port stays the same from one start to the next when it can. */
const USUAL_PORT = 4173;
const PORTS_TO_TRY = 20;
const LOOPBACK = '127.0.0.1';

/** Serves on this machine alone, says where, and opens the browser when a person is at the terminal. */
export async function listen(
  handler: RequestListener,
  flags: { port?: string; 'no-open'?: boolean },
  terminal: Terminal,
): Promise<void> {
  const server = createServer(handler);
  const ports = portsFor(flags.port);
  for (const port of ports) {
    const failure: NodeJS.ErrnoException | undefined = await once(
      server.listen(port, LOOPBACK),
      'listening',
    ).then(
      () => undefined,
      (error) => error,
    );
    if (!failure) break;
    if (failure.code !== 'EADDRINUSE') throw failure;
    if (port === ports.at(-1)) throw new UsageError(`Port ${port} is in use. Choose another with --port.`);
  }

  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  terminal.out(`Flushpoint is at ${url}\nPress Ctrl+C to stop.\n`);
  // With no browser to open, the address above still serves.
  if (process.stdout.isTTY && !flags['no-open']) await open(url).catch(() => undefined);
}

function portsFor(flag: string | undefined): number[] {
  if (flag === undefined) return Array.from({ length: PORTS_TO_TRY }, (_, offset) => USUAL_PORT + offset);
  if (!/^\d+$/.test(flag) || Number(flag) > 65_535)
    throw new UsageError('--port is a number from 0 to 65535.');
  return [Number(flag)];
}
