import type { Task } from '../groovy/index.ts';
import type { EventDetails, EventId } from '../trace/events.ts';
import type { Row } from '../trace/images.ts';
import type { Causes } from '../trace/recorder.ts';
import { Backend } from './backend.ts';
import type { Database, LastWrite } from './database.ts';
import { capturedRows, rowChange, type CapturedRow } from './row-capture.ts';
import { lockClauseOf, numberPlaceholders, tableOf, verbOf } from './sql-text.ts';
import { SqlError, type Parameter, type Reply } from './wire.ts';

const LOCK_NOT_AVAILABLE = '55P03';

export interface Statement {
  /** With `?` for each parameter. */
  readonly sql: string;
  readonly parameters?: readonly Parameter[];
  readonly causes?: Causes;
  /** The generated key that an insert gives back. The driver adds the clause, so the trace does not show it. */
  readonly returning?: string;
  /** The program is not told how many rows changed. */
  readonly uncounted?: true;
}

export interface Result extends Reply {
  readonly event: EventId;
}

/** A statement failed. It carries its event, so that the exception made of it can name its cause. */
export class StatementFailure extends Error {
  constructor(
    readonly error: SqlError,
    readonly sql: string,
    readonly event: EventId,
  ) {
    super(error.message);
  }
}

interface OpenTransaction {
  readonly number: number;
  readonly backend: Backend;
  readonly writes: Map<string, LastWrite>;
  /** Postgres hears of a transaction with its first statement. */
  sent: boolean;
  /** The failed statement after which Postgres ignores every other. */
  abortedBy: EventId | null;
  /** What that failure undid, which nobody can see until the rollback. */
  undone: CapturedRow[];
}

/** A JDBC connection: in autocommit until `begin`. Everything that it sends is recorded. */
export class Connection {
  private open: OpenTransaction | null = null;

  constructor(private readonly database: Database) {}

  get transaction(): number | null {
    return this.open?.number ?? null;
  }

  begin(number: number, readOnly: boolean): void {
    const backend = new Backend(this.database, `transaction ${number}`, readOnly);
    this.open = { number, backend, writes: new Map(), sent: false, abortedBy: null, undone: [] };
  }

  commit(causes: Causes): EventId {
    const { number: transaction, sent, abortedBy, backend, writes } = this.close();
    const { recorder } = this.database;
    if (abortedBy !== null) {
      backend.end('rollback');
      return recorder.record('rollback', { transaction, sent, refusedCommit: true }, { causes: [abortedBy] });
    }
    backend.end('commit');
    this.database.publish(writes);
    return recorder.record('commit', { transaction, sent }, { causes });
  }

  rollback(causes: Causes): EventId {
    const { number: transaction, sent, backend } = this.close();
    backend.end('rollback');
    return this.database.recorder.record('rollback', { transaction, sent }, { causes });
  }

  setSavepoint(): number {
    const savepoint = this.requireOpen().backend.setSavepoint();
    this.record({ sql: 'savepoint' }, { count: 0, changes: [], error: null });
    return savepoint;
  }

  rollbackToSavepoint(savepoint: number, causes: Causes): void {
    const open = this.requireOpen();
    const changes = [...open.undone, ...open.backend.rollbackTo(savepoint)].map(rowChange);
    open.abortedBy = null;
    open.undone = [];
    this.record({ sql: 'rollback to savepoint', causes }, { count: 0, changes, error: null });
  }

  /** The last write to a row that this connection can see. */
  lastWrite(table: string, key: Row): LastWrite | undefined {
    const rowKey = this.database.rowKey(table, key) ?? '';
    return this.open?.writes.get(rowKey) ?? this.database.committedWrite(rowKey);
  }

  /** Throws a `StatementFailure`. */
  *execute(statement: Statement): Task<Result> {
    const { database } = this;
    database.countStatement();
    try {
      let reply = this.attempt(statement);
      while (reply === 'blocked') {
        const table = tableOf(statement.sql) ?? 'a table';
        const reason = `it waits for a row of ${table} that is locked by a transaction that cannot end before it does`;
        yield* database.scheduler.waitFor(reason, database.recorder.position);
        reply = this.attempt(statement);
      }
      return { ...reply, event: this.succeeded(statement, reply) };
    } catch (error) {
      throw error instanceof SqlError ? this.failed(statement, error) : error;
    }
  }

  private attempt({ sql, parameters = [], returning }: Statement): Reply | 'blocked' {
    const { open, database } = this;
    const { wire } = database.postgres;
    if (open && open.abortedBy !== null) {
      throw new SqlError(
        '25P02',
        'current transaction is aborted, commands ignored until end of transaction block',
      );
    }
    if (open) open.backend.activate();
    else database.running?.park();

    // A wait arrives as an error, which must not cost the transaction what it has done so far.
    const guarded = open !== null && database.parked.size > 0;
    if (guarded) wire.command('savepoint statement');
    try {
      const reply = wire.query(
        numberPlaceholders(returning ? `${sql} returning ${returning}` : sql),
        parameters,
      );
      if (guarded) wire.command('release statement');
      return reply;
    } catch (error) {
      const waits =
        error instanceof SqlError && error.code === LOCK_NOT_AVAILABLE && !/\bnowait\b/i.test(sql);
      if (!waits) throw error;
      if (guarded) wire.command('rollback to statement; release statement');
      return 'blocked';
    }
  }

  private succeeded(statement: Statement, reply: Reply): EventId {
    const { postgres } = this.database;
    const rows = capturedRows(reply.notices, postgres.tables);
    const log = this.open?.backend.log;
    for (const row of rows) {
      postgres.written.add(row.table);
      log?.addRow(row);
    }
    const lockClause = reply.rows.length > 0 ? lockClauseOf(statement.sql) : null;
    if (log && lockClause && !log.addLocks(reply, lockClause, postgres.tables.values())) {
      log.addCommand(numberPlaceholders(statement.sql), statement.parameters);
    }
    return this.record(statement, { count: reply.count, changes: rows.map(rowChange), error: null });
  }

  private failed(statement: Statement, error: SqlError): StatementFailure {
    const { open, database } = this;
    const causes = [...(statement.causes ?? []), open?.abortedBy];
    const { code, message } = error;
    const event = this.record(
      { ...statement, causes },
      { count: null, changes: [], error: { code, message } },
    );
    // A failed write leaves a dead row behind.
    const table = database.postgres.tables.get(tableOf(statement.sql) ?? '');
    if (table) database.postgres.written.add(table);
    if (open && open.abortedBy === null) {
      open.abortedBy = event;
      open.undone = open.backend.abort();
    }
    return new StatementFailure(error, statement.sql, event);
  }

  private record(
    { sql, parameters = [], causes, uncounted }: Statement,
    outcome: Pick<EventDetails['statement'], 'count' | 'changes' | 'error'>,
  ): EventId {
    const { open, database } = this;
    const texts = parameters.map((parameter) => parameter.text);
    const details = {
      transaction: this.transaction,
      verb: verbOf(sql),
      table: tableOf(sql),
      sql,
      parameters: texts,
    };
    const event = database.recorder.record(
      'statement',
      { ...details, ...outcome, ...(uncounted && { uncounted }) },
      { causes },
    );
    const writes = open?.writes ?? new Map<string, LastWrite>();
    database.noteWrites(writes, event, outcome.changes);
    if (open) open.sent = true;
    else database.publish(writes);
    return event;
  }

  private requireOpen(): OpenTransaction {
    if (this.open === null) throw new Error('The connection is in autocommit.');
    return this.open;
  }

  private close(): OpenTransaction {
    const open = this.requireOpen();
    this.open = null;
    return open;
  }
}
