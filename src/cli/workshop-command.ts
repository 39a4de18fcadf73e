import { createServer, type Server } from 'node:http';
import { counted } from '../../runtime/trace/explain/names.ts';
import { readCourse } from '../course/read-course.ts';
import { serveCourse } from '../site/build/serve-site.ts';
import { loadShell } from '../site/build/shell.ts';
import { isLoopback, linkFor, SHORT_JOIN_PATH, type WorkshopLesson } from '../workshop/addresses.ts';
import { FolderStore } from '../workshop/relay/folder-store.ts';
import { workshopPages } from '../workshop/relay/pages.ts';
import { RedisStore } from '../workshop/relay/redis-store.ts';
import { Relay } from '../workshop/relay/relay.ts';
import { Room } from '../workshop/relay/room.ts';
import { StoreError, type Store } from '../workshop/relay/store.ts';
import { listenOn } from './listen.ts';
import { OWN_COURSE } from './own-course.ts';
import { EXIT, UsageError, type ExitCode, type Terminal } from './terminal.ts';
import { siteUrlOf, workshopSettings, type WorkshopSettings } from './workshop-settings.ts';

export async function workshopCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const settings = workshopSettings(args);
  const shell = await loadShell();
  const lessons = lessonsIn(settings.course ?? OWN_COURSE);
  const site = await serveCourse(settings.course);
  const store = await openStore(settings);
  const server: Server = createServer();
  try {
    const url = siteUrlOf(settings, await listenOn(server, settings.host, settings.ports));
    const isPrivate = isLoopback(new URL(url).hostname);
    server.on('request', workshopPages(site, shell, { lessons, publicUrl: isPrivate ? null : url }));
    const relay = new Relay(server, {
      store,
      course: new Map(lessons.map(({ slug, choices }) => [slug, choices.length])),
      isBehindProxy: settings.isBehindProxy,
      onError: (error) => terminal.error(`${error instanceof Error ? error.message : String(error)}\n`),
    });
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop(relay, server));

    terminal.out(`Flushpoint is at ${url}, with ${counted(lessons.length, 'lesson')}.\n\n`);
    for (const room of await roomsIn(store, settings)) terminal.out(describe(room, url));
    if (isPrivate)
      terminal.out('Only this machine can reach it. To let a class in, start it with --host 0.0.0.0\n');
    terminal.out(`Rooms are kept in ${settings.redis ? 'Redis' : settings.data}. Press Ctrl+C to stop.\n`);
    return EXIT.played;
  } catch (error) {
    server.close();
    await store.close();
    throw error;
  }
}

function lessonsIn(course: string): WorkshopLesson[] {
  return readCourse(course).map(({ lesson: { slug, part, title, prediction } }) => ({
    slug,
    part,
    title,
    choices: prediction.choices,
    answer: prediction.answer,
  }));
}

async function openStore({ redis, data }: WorkshopSettings): Promise<Store> {
  try {
    return redis ? await RedisStore.open(redis) : new FolderStore(data);
  } catch (error) {
    throw error instanceof StoreError ? new UsageError(error.message) : error;
  }
}

/** The oldest first. */
async function roomsIn(store: Store, { wantsNewRoom, roomLifeMs }: WorkshopSettings): Promise<Room[]> {
  const found = await Promise.all((await store.codes()).map((code) => Room.find(store, code)));
  const rooms = found
    .filter((room) => room !== undefined)
    .sort((a, b) => a.record.expiresAt - b.record.expiresAt);
  return rooms.length > 0 && !wantsNewRoom ? rooms : [...rooms, await Room.create(store, roomLifeMs)];
}

function describe({ code, record }: Room, url: string): string {
  return `Room ${code}, until ${new Date(record.expiresAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}
  Your private link:  ${linkFor('instructor', url, code, record.keys.instructor)}
  Learners join at:   ${url}${SHORT_JOIN_PATH}\n\n`;
}

async function stop(relay: Relay, server: Server): Promise<void> {
  const closed = relay.close();
  server.closeAllConnections();
  await closed;
  process.exit(EXIT.played);
}
