import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** Does nothing outside Debian and its kin. It needs root, or a sudo that asks for no password. */
export function installDebianPackage(name: string): void {
  if (!existsSync('/etc/debian_version')) return;
  console.log(`Installing ${name} for the tests…`);
  if (aptGet('update')) aptGet('install', '--yes', '--no-install-recommends', name);
}

function aptGet(...args: string[]): boolean {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  const [program, ...prefix] =
    process.getuid?.() === 0 ? (['env'] as const) : (['sudo', '-n', 'env'] as const);
  return spawnSync(program, [...prefix, ...command], { stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
}
