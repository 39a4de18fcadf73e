import { isLoopback, type WorkshopData } from '../addresses.ts';
import { RELAY_PATH } from '../messages.ts';

/** The site's root as others should type it. The instructor may well have opened it on loopback. */
export function publicSite({ root, publicUrl }: WorkshopData): string {
  return publicUrl && isLoopback(location.hostname) ? publicUrl : new URL(root, location.href).href;
}

/** A proxy may have put the site under a path. */
export function relayPath(root: string): string {
  return new URL(root + RELAY_PATH, location.href).pathname;
}
