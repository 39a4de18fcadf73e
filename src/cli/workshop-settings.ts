import { existsSync } from 'node:fs';
import { homedir, networkInterfaces } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { LOOPBACK, portsFor } from './listen.ts';
import { UsageError } from './terminal.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
const MOST_DAYS = 365;
const EVERY_INTERFACE = ['0.0.0.0', '::'];

export interface WorkshopSettings {
  readonly course: string | undefined;
  readonly host: string;
  readonly ports: readonly number[];
  readonly url: string | undefined;
  readonly data: string;
  readonly redis: string | undefined;
  readonly isBehindProxy: boolean;
  readonly wantsNewRoom: boolean;
  readonly roomLifeMs: number;
}

export function workshopSettings(args: string[]): WorkshopSettings {
  const { values, positionals } = parseArgs({
    args,
    options: {
      host: { type: 'string', default: LOOPBACK },
      port: { type: 'string' },
      url: { type: 'string' },
      data: { type: 'string' },
      redis: { type: 'string' },
      days: { type: 'string', default: '7' },
      'behind-proxy': { type: 'boolean', default: false },
      'new-room': { type: 'boolean', default: false },
    },
    allowPositionals: true,
  });
  const [course, ...surplus] = positionals;
  const days = Number(values.days);
  if (surplus.length > 0) throw new UsageError('`workshop` takes at most one folder, the course.');
  if (course !== undefined && !existsSync(course)) throw new UsageError(`There is no folder ${course}.`);
  if (values.host.trim() === '')
    throw new UsageError('--host is an address of this machine, or 0.0.0.0 for all.');
  if (!(days > 0 && days <= MOST_DAYS))
    throw new UsageError(`--days is how long a new room lasts, up to ${MOST_DAYS}.`);
  if (values.data !== undefined && values.redis !== undefined)
    throw new UsageError('Give --data or --redis, not both.');
  if (values.redis !== undefined && !/^rediss?:\/\/./.test(values.redis))
    throw new UsageError('--redis is a URL, such as redis://127.0.0.1:6379.');
  if (values.url !== undefined && !(/^https?:\/\/[^?#]+$/.test(values.url) && URL.canParse(values.url)))
    throw new UsageError('--url is where learners reach the site, such as https://example.com/grails/.');
  return {
    course,
    host: values.host,
    ports: portsFor(values.port),
    url: values.url?.replace(/\/?$/, '/'),
    data: resolve(values.data ?? join(homedir(), '.flushpoint', 'workshop')),
    redis: values.redis,
    isBehindProxy: values['behind-proxy'],
    wantsNewRoom: values['new-room'],
    roomLifeMs: days * DAY_MS,
  };
}

/** The address to put in links. */
export function siteUrlOf({ url, host }: WorkshopSettings, port: number): string {
  const own = Object.values(networkInterfaces())
    .flat()
    .find((each) => each?.family === 'IPv4' && !each.internal);
  const name = EVERY_INTERFACE.includes(host) ? (own?.address ?? LOOPBACK) : host;
  return url ?? `http://${name.includes(':') ? `[${name}]` : name}:${port}/`;
}
