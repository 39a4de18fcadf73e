import { BUILD_META, buildName } from './builds.ts';

/** Has the browser keep the whole course. It resolves to whether the course now works offline. */
export async function keepOffline(root: string): Promise<boolean> {
  const build = document.querySelector<HTMLMetaElement>(`meta[name="${BUILD_META}"]`)?.content;
  if (!build) return false;
  try {
    const scope = new URL(root, location.href).href;
    const forEver = (): Promise<never> => new Promise(() => undefined);
    navigator.locks.request(buildName(scope, build), { mode: 'shared' }, forEver).catch(() => undefined);
    await navigator.serviceWorker.register(`${scope}sw.js`);
    await navigator.serviceWorker.ready;
    return true;
  } catch {
    // Plain HTTP and blocked storage allow no service worker. The course then works online alone.
    return false;
  }
}
