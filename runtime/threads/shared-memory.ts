import type { Value } from '../groovy/index.ts';
import { areAlike, fingerprintOf } from './fingerprint.ts';
import type { RunThread } from './run-thread.ts';
import type { TurnLog } from './turn-log.ts';

/** Objects that several threads can reach from one place, such as the list in a service's field. */
interface Region {
  readonly resource: string;
  readonly roots: () => unknown;
  readonly reachers: Set<RunThread>;
  before: unknown[] | null;
}

/**
 * Tells the search which turns touch objects that threads share.
 * A turn counts as reading all that its thread can reach, and as writing whatever differs after it.
 */
export class SharedMemory {
  private readonly regions: Map<unknown, Region> = new Map();

  /** The fields of a singleton are watched one by one, so a region ends at it. */
  constructor(
    private readonly log: TurnLog,
    private readonly isSingleton: (value: Value) => boolean,
  ) {}

  share(resource: string, root: unknown, thread: RunThread, roots: () => unknown = () => root): void {
    if (!this.log.keepsFootprints || typeof root !== 'object' || root === null) return;
    const region = this.regions.get(root) ?? { resource, roots, reachers: new Set(), before: null };
    if (!region.reachers.has(thread)) region.before ??= this.fingerprint(region);
    region.reachers.add(thread);
    this.regions.set(root, region);
  }

  /** A new thread may have been handed anything that its starter can reach. */
  inherit(parent: RunThread, child: RunThread): void {
    for (const { reachers } of this.regions.values()) if (reachers.has(parent)) reachers.add(child);
  }

  /** The first thread keeps nothing from one request to the next. */
  forget(thread: RunThread): void {
    for (const { reachers } of this.regions.values()) reachers.delete(thread);
  }

  afterTurn(thread: RunThread): void {
    for (const region of this.regions.values()) {
      const after = this.fingerprint(region);
      const isReached = region.reachers.has(thread);
      // Of a region that is too large to compare, every turn that can reach it may have changed it.
      const hasChanged = after === null ? isReached : !areAlike(region.before, after);
      if (hasChanged) this.log.write(region.resource);
      else if (isReached) this.log.read(region.resource);
      region.before = after;
    }
  }

  private fingerprint({ roots }: Region): unknown[] | null {
    return fingerprintOf(roots(), this.isSingleton);
  }
}
