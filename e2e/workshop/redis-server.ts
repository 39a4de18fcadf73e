import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { installDebianPackage } from '../../scripts/apt.ts';
import { freePort } from '../free-port.ts';

export interface RedisServer {
  readonly url: string;
  stop(): Promise<void>;
}

/** Starts a Redis of its own on a free loopback port. It writes no files. */
export async function startRedis(): Promise<RedisServer> {
  const isInstalled = (): boolean => spawnSync('redis-server', ['--version']).status === 0;
  if (!isInstalled()) installDebianPackage('redis-server');
  if (!isInstalled()) throw new Error('This needs `redis-server` on PATH.');

  const port = await freePort();
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '']);
  const exited = once(server, 'exit');
  let printed = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    printed += chunk;
    if (printed.includes('Ready to accept connections')) break;
  }
  if (server.exitCode !== null) throw new Error(`Redis did not start:\n${printed}`);
  server.stdout.resume();
  return {
    url: `redis://127.0.0.1:${port}`,
    async stop(): Promise<void> {
      server.kill('SIGKILL');
      await exited;
    },
  };
}
