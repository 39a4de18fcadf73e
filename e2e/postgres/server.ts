import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';

import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { installDebianPackage } from '../../scripts/apt.ts';
import { freePort } from '../free-port.ts';

const DEBIAN_FOLDER = '/usr/lib/postgresql';

export interface PostgresServer {
  connect(): Promise<pg.Client>;
  stop(): Promise<void>;
}

function findPrograms(): string | undefined {
  const versions = fs.existsSync(DEBIAN_FOLDER) ? fs.readdirSync(DEBIAN_FOLDER) : [];
  const folders = [
    ...versions.map((version) => path.join(DEBIAN_FOLDER, version, 'bin')),
    ...(process.env.PATH ?? '').split(path.delimiter),
  ];
  return folders.find((folder) =>
    ['initdb', 'postgres'].every((name) => fs.existsSync(path.join(folder, name))),
  );
}

/** PostgreSQL refuses to run as root. */
function account(): { uid?: number; gid?: number } {
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
}

/** Starts a PostgreSQL server of its own, on a free loopback port and in a folder that goes with it. */
export async function startPostgresServer(): Promise<PostgresServer> {
  if (!findPrograms()) installDebianPackage('postgresql');
  const programs = findPrograms();
  if (!programs) throw new Error('This test needs PostgreSQL. Put its `initdb` and `postgres` on PATH.');

  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'flushpoint-postgres-'));
  const options = { ...account(), cwd: folder, stdio: 'ignore' } as const;
  if (options.uid !== undefined) fs.chownSync(folder, options.uid, options.gid ?? 0);
  execFileSync(
    path.join(programs, 'initdb'),
    ['-D', folder, '-U', 'test', '-A', 'trust', '--locale=C', '--no-sync'],
    options,
  );
  const port = await freePort();
  const settings = [
    'listen_addresses=127.0.0.1',
    `port=${port}`,
    'unix_socket_directories=',
    'fsync=off',
    'autovacuum=off',
  ];
  const server = spawn(
    path.join(programs, 'postgres'),
    ['-D', folder, ...settings.flatMap((setting) => ['-c', setting])],
    options,
  );
  const exited = once(server, 'exit');
  const clients: pg.Client[] = [];

  return {
    async connect(): Promise<pg.Client> {
      for (let triesLeft = 200; ; triesLeft--) {
        const client = new pg.Client({ host: '127.0.0.1', port, user: 'test', database: 'postgres' });
        try {
          await client.connect();
          clients.push(client);
          return client;
        } catch (error) {
          if (triesLeft === 0) throw error;
          await setTimeout(100);
        }
      }
    },
    async stop(): Promise<void> {
      for (const client of clients) client.on('error', () => undefined);
      server.kill('SIGQUIT');
      await exited;
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}
