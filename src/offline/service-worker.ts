// Keeps a whole course in the browser. Each build has its own cache, which stays for as long as a tab of it is open.

import { buildName } from './builds.ts';

interface ExtendableEvent extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface FetchEvent extends ExtendableEvent {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

/** TypeScript cannot hold its library for workers beside that for the DOM. */
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: ExtendableEvent) => void): void;
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;
};

/** The build of the site puts this before the script. */
declare const BUILD: { readonly id: string; readonly files: readonly string[] };

/** On a network that hangs, a page comes from the cache after this long. */
const PATIENCE_MS = 3000;
const DOWNLOADS_AT_ONCE = 4;

const { scope } = self.registration;
const ownName = buildName(scope, BUILD.id);
const urls = new Set(BUILD.files.map((file) => new URL(file, scope).href));

self.addEventListener('install', (event) => event.waitUntil(keepEverything().then(() => self.skipWaiting())));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim().then(dropUnusedBuilds)));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = request.url.replace(/(index\.html)?([?#].*)?$/, '');
  if (request.method !== 'GET') return;
  if (isHashed(url)) event.respondWith(caches.match(url).then((kept) => kept ?? fetch(request)));
  else if (urls.has(url)) event.respondWith(newestOf(request, url));
});

/** Such a file never changes, so any build's copy of it will do. */
function isHashed(url: string): boolean {
  return url.startsWith(`${scope}assets/`);
}

async function keepEverything(): Promise<void> {
  const cache = await caches.open(ownName);
  const waiting = urls.values();
  const download = async (): Promise<void> => {
    for (const url of waiting) {
      const kept = isHashed(url) ? await caches.match(url) : undefined;
      const response = kept ?? (await fetch(url, { cache: isHashed(url) ? 'default' : 'no-cache' }));
      if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
      // A browser refuses a redirected response as the answer to a navigation.
      await cache.put(url, response.redirected ? new Response(response.body, response) : response);
    }
  };
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, download));
}

async function newestOf(request: Request, url: string): Promise<Response> {
  const fresh = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([fresh.catch(() => undefined), late]);
  if (answer && answer.status < 500) return answer;
  return (await caches.match(url, { cacheName: ownName })) ?? fresh;
}

async function dropUnusedBuilds(): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  const inUse = [ownName, ...held.map(({ name }) => name)];
  for (const name of await caches.keys())
    if (name.startsWith(buildName(scope, '')) && !inUse.includes(name)) await caches.delete(name);
}
