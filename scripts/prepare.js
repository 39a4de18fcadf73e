// npm runs this when it packs or links the package, or installs it from git. Those need dist/.
// It also runs it after a plain install in a checkout, which does not. It is JavaScript, since tsx may not be there yet.

import { spawnSync } from 'node:child_process';

const { npm_command: command, npm_config_global: isGlobal, INIT_CWD: startedIn = '' } = process.env;
const isPlainInstall =
  ['install', 'ci'].includes(command) && !isGlobal && startedIn.startsWith(process.cwd());

if (!isPlainInstall) {
  // The build may install its tools, and must do so here whatever the outer npm was told.
  const outerOptions = /^npm_config_(global|location|prefix|dry_run|omit|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outerOptions.test(name)));
  // `npm pack` prints the name of its tarball, and scripts read that.
  const { status } = spawnSync('npm run --silent build', { env, shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
