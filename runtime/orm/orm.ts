import type { RunContext } from '../context/run-context.ts';
import type { Database } from '../database/database.ts';
import type { FlushModeName } from '../trace/events.ts';
import type { Validation } from '../validation/index.ts';
import type { Domain } from './mapping/model.ts';
import type { OrmProfile } from './profile.ts';
import type { DirtyTracking } from './session/dirty-tracking.ts';
import type { EntityListener } from './session/entity-listener.ts';
import type { ObjectTracer } from './session/object-tracer.ts';
import type { Resources } from './session/resources.ts';

export interface OrmSettings {
  readonly flushMode: FlushModeName;
  readonly failOnError: boolean;
  readonly flushNeedsTransaction: boolean;
}

/** Hands out 1, 2, 3, … for each kind of thing that a run numbers. */
export class Counters {
  private readonly counts: Map<string, number> = new Map();

  next(kind: string): number {
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    return count;
  }
}

/** What all sessions of one run share. */
export interface Orm extends RunContext {
  readonly domain: Domain;
  readonly profile: OrmProfile;
  readonly config: OrmSettings;
  readonly database: Database;
  readonly validation: Validation;
  readonly tracking: DirtyTracking;
  readonly tracer: ObjectTracer;
  readonly listener: EntityListener;
  readonly counters: Counters;
  /** What is bound to the running thread. */
  resources(): Resources;
}
