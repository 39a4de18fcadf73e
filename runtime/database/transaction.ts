import type { Task } from '../groovy/index.ts';
import type { EventId } from '../trace/events.ts';
import type { RowChange } from '../trace/images.ts';
import { Backend } from './backend.ts';
import { rowLabel } from './blockage.ts';
import { ContendedStatement } from './contended-statement.ts';
import type { Database, LastWrite } from './database.ts';
import { TransactionFootprint } from './footprint.ts';
import { capturedRows, rowChange, type CapturedRow } from './row-capture.ts';
import { keyOf, lockedRows, type LockedRow, type Query } from './row-locks.ts';
import { restoreRowOrder } from './row-order.ts';
import { lockClauseOf, numberPlaceholders, verbOf } from './sql-text.ts';
import { setsTimeout, Timeouts } from './timeouts.ts';
import { SqlError } from './sql-error.ts';
import type { Reply } from './wire.ts';

export interface Execution {
  readonly reply: Reply;
  readonly changes: readonly RowChange[];
  readonly locks: readonly LockedRow[];
  /** The end of its last wait. */
  readonly woken: EventId | null;
}

/** A transaction as Postgres sees it. A statement in autocommit has one of its own, with no number. */
export class Transaction {
  readonly backend: Backend;
  readonly writes: Map<string, LastWrite> = new Map();
  /** Postgres hears of a transaction with its first statement. */
  isSent: boolean = false;
  /** The failed statement after which Postgres ignores every other. */
  abortedBy: EventId | null = null;
  /** What that failure undid, which nobody can see until the rollback. */
  private undone: CapturedRow[] = [];
  private timeouts: Timeouts = new Timeouts();
  private readonly timeoutsAtSavepoints: Timeouts[] = [];
  private readonly footprint: TransactionFootprint;

  constructor(
    private readonly database: Database,
    readonly number: number | null,
    readOnly: boolean = false,
  ) {
    const { scheduler, postgres } = database;
    this.backend = new Backend(database, readOnly, scheduler.current.number);
    this.footprint = new TransactionFootprint(scheduler.log, postgres.tables);
  }

  /** Throws a `SqlError` or a `WaitFailure`. */
  *execute(query: Query): Task<Execution> {
    if (this.abortedBy !== null) {
      throw new SqlError(
        '25P02',
        'current transaction is aborted, commands ignored until end of transaction block',
      );
    }
    if (verbOf(query.sql) === 'other' && setsTimeout(query.sql)) {
      this.timeouts = this.timeouts.after(query.sql);
      return { reply: { columns: [], rows: [], count: 0, notices: [] }, changes: [], locks: [], woken: null };
    }
    this.footprint.tried(query);
    try {
      const { reply, woken } = yield* this.send(query);
      const { changes, locks } = this.keep(query, reply);
      return { reply, changes, locks, woken };
    } catch (error) {
      this.footprint.stumbled(query);
      throw error;
    }
  }

  /** Remembers the statement as the one that took these rows. */
  noteStatement(statement: EventId, { changes, locks }: Pick<Execution, 'changes' | 'locks'>): void {
    const { database, backend } = this;
    this.isSent = true;
    database.noteWrites(this.writes, statement, changes);
    if (changes.length + locks.length > 0) backend.lastLock = statement;
    for (const row of locks) this.noteLocker(row, statement);
    for (const { table: name, before } of changes) {
      const table = before && database.postgres.tables.get(name);
      if (!table) continue;
      const values = table.primaryKey.map((column) => before[column] ?? null);
      this.noteLocker({ table, key: keyOf(table, values) }, statement);
    }
  }

  abort(failure: EventId): void {
    if (this.abortedBy !== null) return;
    this.abortedBy = failure;
    this.undone = this.backend.abort();
    this.release(failure);
  }

  setSavepoint(): number {
    const savepoint = this.backend.setSavepoint();
    this.timeoutsAtSavepoints[savepoint] = this.timeouts;
    this.isSent = true;
    return savepoint;
  }

  /** Gives the row changes that undo what came after the savepoint. */
  rollbackTo(savepoint: number): RowChange[] {
    const changes = [...this.undone, ...this.backend.rollbackTo(savepoint)].map(rowChange);
    this.abortedBy = null;
    this.undone = [];
    this.timeouts = this.timeoutsAtSavepoints[savepoint] ?? this.timeouts;
    return changes;
  }

  end(verb: 'commit' | 'rollback', event: EventId): void {
    const { database, backend, writes } = this;
    backend.end(verb);
    if (verb === 'commit') {
      database.publish(writes, backend.log.rows);
      restoreRowOrder(database, writes);
    }
    this.release(event, verb === 'commit');
  }

  release(cause: EventId, isCommitted: boolean = false): void {
    this.footprint.released(isCommitted);
    this.database.waits.released(this.backend, cause);
  }

  private *send(query: Query): Task<Pick<Execution, 'reply' | 'woken'>> {
    const { database, backend } = this;
    if (this.number === null) database.running?.park();
    else backend.activate();
    const canWait = database.parked.size > 0 && (verbOf(query.sql) !== 'select' || lockClauseOf(query.sql));
    if (!canWait)
      return {
        reply: database.postgres.wire.query(numberPlaceholders(query.sql), query.parameters),
        woken: null,
      };

    backend.activate();
    const statement = new ContendedStatement(database, backend, query);
    let woken: EventId | null = null;
    for (let result = statement.attempt(); ; result = statement.attempt()) {
      if (!('holder' in result)) return { reply: result, woken };
      const { holder, label } = result;
      this.age();
      this.footprint.stumbled(query);
      // Each try leaves dead rows behind.
      for (const table of database.postgres.tables.values()) database.postgres.noteWritten(table);
      try {
        woken = yield* database.waits.await(
          backend,
          result,
          this.timeouts,
          holder.lockers.get(label) ?? holder.lastLock,
        );
      } finally {
        statement.dropStandIns();
      }
      this.footprint.tried(query);
      this.footprint.stumbled(query);
    }
  }

  /** Notes in the redo log what a statement has written and locked. */
  private keep({ sql, parameters }: Query, reply: Reply): Pick<Execution, 'changes' | 'locks'> {
    const { postgres } = this.database;
    const { log } = this.backend;
    const rows = capturedRows(reply.notices, postgres.tables);
    for (const row of rows) {
      postgres.noteWritten(row.table);
      log.addRow(row);
    }
    const lockClause = reply.rows.length > 0 ? lockClauseOf(sql) : null;
    const locks = lockClause ? lockedRows(reply, postgres.tables.values()) : [];
    for (const row of locks) log.addLock(row, lockClause ?? '');
    if (lockClause && locks.length === 0) {
      log.addCommand(numberPlaceholders(sql), parameters);
      this.footprint.stumbled({ sql, parameters });
    }
    if (rows.length > 0 || lockClause) this.age();
    const changes = rows.map(rowChange);
    this.footprint.succeeded(changes, locks);
    return { changes, locks };
  }

  private noteLocker({ table, key }: LockedRow, statement: EventId): void {
    const label = rowLabel(table.name, key);
    if (!this.backend.lockers.has(label)) this.backend.lockers.set(label, statement);
  }

  private age(): void {
    if (this.backend.age === Infinity) this.backend.age = this.database.nextNumber();
  }
}
