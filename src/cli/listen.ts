import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import open from 'open';
import { UsageError, type Terminal } from './terminal.ts';

export const SERVER_OPTIONS = { port: { type: 'string' }, 'no-open': { type: 'boolean' } } as const;

/** Saved work belongs to an origin, so the port stays the same from one start to the next when it can. */
const USUAL_PORT = 4173;
const PORTS_TO_TRY = 20;
export const LOOPBACK = '127.0.0.1';

export interface ServerSettings {
  /** To be tried in this order. */
  readonly ports: readonly number[];
  readonly opensBrowser: boolean;
}

export function serverSettings(flags: { port?: string; 'no-open'?: boolean }): ServerSettings {
  return { ports: portsFor(flags.port), opensBrowser: !flags['no-open'] };
}

/** Serves on this machine alone, says where, and opens the browser when a person is at the terminal. */
export async function listen(
  handler: RequestListener,
  { ports, opensBrowser }: ServerSettings,
  terminal: Terminal,
): Promise<void> {
  const url = `http://${LOOPBACK}:${await listenOn(createServer(handler), LOOPBACK, ports)}/`;
  terminal.out(`Flushpoint is at ${url}\nPress Ctrl+C to stop.\n`);
  // With no browser to open, the address above still serves.
  if (process.stdout.isTTY && opensBrowser) await open(url).catch(() => undefined);
}

/** Gives the port that it got. */
export async function listenOn(server: Server, host: string, ports: readonly number[]): Promise<number> {
  for (const port of ports) {
    const failure: NodeJS.ErrnoException | undefined = await once(
      server.listen(port, host),
      'listening',
    ).then(
      () => undefined,
      (error) => error,
    );
    if (!failure) return (server.address() as AddressInfo).port;
    if (failure.code !== 'EADDRINUSE')
      throw new UsageError(`Cannot listen on ${host}, port ${port}: ${failure.message}.`);
  }
  throw new UsageError(`Port ${ports.at(-1)} is in use. Choose another with --port.`);
}

export function portsFor(flag: string | undefined): number[] {
  if (flag === undefined) return Array.from({ length: PORTS_TO_TRY }, (_, offset) => USUAL_PORT + offset);
  if (!/^\d+$/.test(flag) || Number(flag) > 65_535)
    throw new UsageError('--port is a number from 0 to 65535.');
  return [Number(flag)];
}
