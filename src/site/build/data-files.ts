import { createHash } from 'node:crypto';

export function fingerprint(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 10);
}

/** JSON that pages fetch when they need it. Each name holds a hash, so an open tab never gets another build's data. */
export class DataFiles {
  readonly texts: Map<string, string> = new Map();
  /** Those that the course needs to work offline. */
  readonly offline: string[] = [];

  /** Gives the file's path from the site's root. */
  add(name: string, value: unknown, { isOffline = true }: { isOffline?: boolean } = {}): string {
    const text = JSON.stringify(value);
    const path = `assets/${name}-${fingerprint(text)}.json`;
    this.texts.set(path, text);
    if (isOffline) this.offline.push(path);
    return path;
  }
}
