import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './chromium.ts';

/** Needs root, or a sudo that asks for no password. */
function aptGet(...args: string[]): boolean {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  const [program, ...prefix] =
    process.getuid?.() === 0 ? (['env'] as const) : (['sudo', '-n', 'env'] as const);
  return spawnSync(program, [...prefix, ...command], { stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

if (!findChromium()) {
  if (process.env.CHROMIUM) fail(`CHROMIUM is set to ${process.env.CHROMIUM}, but there is no such file.`);

  if (existsSync('/etc/debian_version')) {
    console.log('Installing Chromium for the browser tests…');
    if (aptGet('update')) aptGet('install', '--yes', '--no-install-recommends', 'chromium');
  }
  if (!findChromium()) {
    fail(
      'The browser tests need Chromium or Chrome. Put one on PATH, or set CHROMIUM to the path of its executable.',
    );
  }
}
