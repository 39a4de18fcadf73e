import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readFragment } from '../../src/workshop/addresses.ts';

/** `flushpoint workshop` as it was built, on a loopback port. */
export interface RelayProcess {
  readonly process: ChildProcess;
  readonly url: string;
  readonly link: string;
  readonly code: string;
  readonly key: string;
  /** With no chance to save anything. */
  kill(): Promise<void>;
}

export async function startRelay(...flags: string[]): Promise<RelayProcess> {
  const child = spawn(process.execPath, ['dist/cli/flushpoint.js', 'workshop', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  let printed = '';
  for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
    printed += chunk;
    if (printed.includes('Ctrl+C')) break;
  }
  const link = /private link: +(\S+)/.exec(printed)?.[1];
  if (!link) throw new Error(`The relay printed no link:\n${printed}`);
  return {
    process: child,
    url: new URL(link).origin,
    link,
    ...readFragment(new URL(link).hash),
    async kill(): Promise<void> {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
