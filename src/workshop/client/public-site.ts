import { isLoopback, type WorkshopData } from '../addresses.ts';

/** The site's root as others should type it. The instructor may well have opened it on loopback. */
export function publicSite({ root, publicUrl }: WorkshopData): string {
  return publicUrl && isLoopback(location.hostname) ? publicUrl : new URL(root, location.href).href;
}
