import type { Scheduler } from '../threads/scheduler.ts';
import type { EventId } from '../trace/events.ts';
import { Halt } from '../trace/fault.ts';
import type { Row, RowChange } from '../trace/images.ts';
import type { Recorder } from '../trace/recorder.ts';
import type { Backend } from './backend.ts';
import type { CatalogTable } from './catalog.ts';
import { Connection } from './connection.ts';
import { LockWaits } from './lock-waits.ts';
import { OwnSql } from './own-sql.ts';
import type { Postgres } from './postgres.ts';
import type { CapturedRow } from './row-capture.ts';

const MAX_STATEMENTS = 50_000;

/** The last statement to write a row, and what it left there. */
export interface LastWrite {
  readonly table: string;
  readonly statement: EventId;
  readonly row: Row | null;
}

/** One run's view of Postgres: it hands out connections, and knows which of them holds PGlite's only one. */
export class Database {
  /** The transaction that Postgres is running just now. */
  running: Backend | null = null;
  /** The transactions that hold locks while another one runs. */
  readonly parked: Set<Backend> = new Set();
  readonly waits: LockWaits;
  readonly ownSql: OwnSql = new OwnSql(this);
  readonly committedWrites: Map<string, LastWrite> = new Map();
  /** The tables that each commit so far has written. */
  readonly commits: CatalogTable[][] = [];
  /** The tables in which the rebuilding of a transaction has moved rows. */
  readonly reordered: Set<string> = new Set();
  private statements: number = 0;
  private lastNumber: number = 0;

  constructor(
    readonly postgres: Postgres,
    readonly recorder: Recorder,
    readonly scheduler: Scheduler,
  ) {
    this.waits = new LockWaits(scheduler);
  }

  connect(): Connection {
    return new Connection(this);
  }

  nextNumber(): number {
    return ++this.lastNumber;
  }

  /** Takes all open transactions out of Postgres for the time of `work`, and then builds them again. */
  withoutOpenTransactions<T>(work: () => T): T {
    this.running?.park();
    const open = [...this.parked];
    for (const backend of open) backend.setAside();
    const result = work();
    for (const backend of open) backend.activate();
    return result;
  }

  countStatement(): void {
    this.scheduler.tick();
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
      if (key !== null) writes.set(key, { table, statement, row: after });
    }
  }

  publish(writes: ReadonlyMap<string, LastWrite>, rows: readonly CapturedRow[]): void {
    for (const [key, write] of writes) this.committedWrites.set(key, write);
    if (rows.length > 0) this.commits.push([...new Set(rows.map(({ table }) => table))]);
  }
}
