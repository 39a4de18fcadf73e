import type { Scheduler } from '../threads/scheduler.ts';
import type { EventId } from '../trace/events.ts';
import { Halt } from '../trace/fault.ts';
import type { Row, RowChange } from '../trace/images.ts';
import type { Recorder } from '../trace/recorder.ts';
import type { Backend } from './backend.ts';
import { Connection } from './connection.ts';
import type { Postgres } from './postgres.ts';

export const MAX_STATEMENTS = 50_000;

/** The last statement to write a row, and what it left there. */
export interface LastWrite {
  readonly statement: EventId;
  readonly row: Row | null;
}

/** One run's view of Postgres: it hands out connections, and knows which of them holds PGlite's only one. */
export class Database {
  /** The transaction that Postgres is running just now. */
  running: Backend | null = null;
  /** The transactions that hold locks while another one runs. */
  readonly parked: Set<Backend> = new Set();
  private statements: number = 0;
  private readonly committedWrites: Map<string, LastWrite> = new Map();

  constructor(
    readonly postgres: Postgres,
    readonly recorder: Recorder,
    readonly scheduler: Scheduler,
  ) {}

  connect(): Connection {
    return new Connection(this);
  }

  countStatement(): void {
    this.scheduler.clock.advance(1);
    if (++this.statements <= MAX_STATEMENTS) return;
    const message = `The run was stopped after ${MAX_STATEMENTS.toLocaleString('en')} SQL statements. Is a loop endless?`;
    throw Halt.limit(message, this.recorder.position);
  }

  /** Names a row by its table and its key; null for a table that has no key. */
  rowKey(table: string, row: Row): string | null {
    const key = this.postgres.tables.get(table)?.primaryKey ?? [];
    return key.length ? JSON.stringify([table, ...key.map((column) => row[column])]) : null;
  }

  noteWrites(writes: Map<string, LastWrite>, statement: EventId, changes: readonly RowChange[]): void {
    for (const { table, before, after } of changes) {
      const key = this.rowKey(table, after ?? before ?? {});
      if (key !== null) writes.set(key, { statement, row: after });
    }
  }

  publish(writes: ReadonlyMap<string, LastWrite>): void {
    for (const [key, write] of writes) this.committedWrites.set(key, write);
  }

  committedWrite(key: string): LastWrite | undefined {
    return this.committedWrites.get(key);
  }
}
