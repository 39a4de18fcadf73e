import type { Task } from '../groovy/index.ts';
import type { EventDetails, EventId } from '../trace/events.ts';
import type { Row } from '../trace/images.ts';
import type { Causes } from '../trace/recorder.ts';
import type { Database, LastWrite } from './database.ts';
import { WaitFailure } from './lock-waits.ts';
import { lockClauseOf, tableOf, verbOf } from './sql-text.ts';
import { Transaction, type Execution } from './transaction.ts';
import { SqlError } from './sql-error.ts';
import type { Parameter, Reply } from './wire.ts';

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

export interface Result extends Pick<Reply, 'columns' | 'rows' | 'count'> {
  readonly event: EventId;
}

/** A statement failed. It carries its event, so that the exception made of it can name its cause. */
export class StatementFailure extends Error {
  constructor(
    readonly error: SqlError,
    readonly sql: string,
    readonly event: EventId,
    /** The failure that had aborted the transaction already. */
    readonly earlier: StatementFailure | null = null,
  ) {
    super(error.message);
  }
}

type StatementOutcome = Pick<EventDetails['statement'], 'count' | 'changes' | 'error' | 'locks'>;

/** A JDBC connection: in autocommit until `begin`. Everything that it sends is recorded, and is a turn. */
export class Connection {
  private abortingFailure: StatementFailure | null = null;
  private open: { readonly number: number; readonly transaction: Transaction } | null = null;

  constructor(private readonly database: Database) {}

  get transaction(): number | null {
    return this.open?.number ?? null;
  }

  begin(number: number, readOnly: boolean): void {
    this.open = { number, transaction: new Transaction(this.database, number, readOnly) };
  }

  commit(causes: Causes): Task<EventId> {
    return this.end('commit', causes);
  }

  rollback(causes: Causes): Task<EventId> {
    return this.end('rollback', causes);
  }

  setSavepoint(): number {
    const savepoint = this.requireOpen().transaction.setSavepoint();
    this.record({ sql: 'savepoint', uncounted: true }, { count: 0, changes: [], error: null });
    return savepoint;
  }

  *rollbackToSavepoint(savepoint: number, causes: Causes): Task<void> {
    const { transaction } = this.requireOpen();
    yield* this.database.scheduler.turn('rollback to savepoint');
    const changes = transaction.rollbackTo(savepoint);
    const event = this.record(
      { sql: 'rollback to savepoint', causes, uncounted: true },
      { count: 0, changes, error: null },
    );
    transaction.noteStatement(event, { changes, locks: [] });
    transaction.release(event);
  }

  /** The last write to a row that this connection can see. */
  lastWrite(table: string, key: Row): LastWrite | undefined {
    const rowKey = this.database.rowKey(table, key) ?? '';
    return this.open?.transaction.writes.get(rowKey) ?? this.database.committedWrites.get(rowKey);
  }

  /** Throws a `StatementFailure`. */
  *execute(statement: Statement): Task<Result> {
    const { database } = this;
    const { sql, parameters = [], returning } = statement;
    if (database.scheduler.isOverlapping) yield* database.scheduler.turn(shortly(sql));
    database.countStatement();
    const transaction = this.open?.transaction ?? new Transaction(database, null);
    try {
      const execution = yield* transaction.execute({
        sql: returning ? `${sql} returning ${returning}` : sql,
        parameters,
      });
      const { columns, rows, count } = execution.reply;
      return { columns, rows, count, event: this.succeeded(statement, execution, transaction) };
    } catch (error) {
      if (error instanceof WaitFailure)
        throw this.failed(
          { ...statement, causes: [...(statement.causes ?? []), error.woken] },
          error.error,
          transaction,
        );
      throw error instanceof SqlError ? this.failed(statement, error, transaction) : error;
    }
  }

  private *end(verb: 'commit' | 'rollback', causes: Causes): Task<EventId> {
    const { number, transaction } = this.requireOpen();
    const { recorder, scheduler } = this.database;
    const { isSent, abortedBy } = transaction;
    if (isSent) yield* scheduler.turn(verb);
    this.open = null;
    const details = { transaction: number, sent: isSent };
    const isRefused = verb === 'commit' && abortedBy !== null;
    const event = isRefused
      ? recorder.record('rollback', { ...details, refusedCommit: true }, { causes: [abortedBy] })
      : recorder.record(verb, details, { causes });
    transaction.end(isRefused ? 'rollback' : verb, event);
    return event;
  }

  private succeeded(statement: Statement, execution: Execution, transaction: Transaction): EventId {
    const { reply, changes, woken } = execution;
    const locks = execution.locks.map(({ table, key }) => ({ table: table.name, key }));
    const outcome = { count: reply.count, changes, error: null, ...(locks.length > 0 && { locks }) };
    const { sql, parameters } = statement;
    const isQuery = verbOf(sql) === 'other' && reply.columns.length > 0;
    const causes = [...(statement.causes ?? []), woken];
    const event = this.record(
      { sql, parameters, causes, uncounted: isQuery || statement.uncounted },
      outcome,
    );
    transaction.noteStatement(event, execution);
    if (!this.open) transaction.end('commit', event);
    return event;
  }

  private failed(statement: Statement, error: SqlError, transaction: Transaction): StatementFailure {
    const { postgres } = this.database;
    const causes = [...(statement.causes ?? []), transaction.abortedBy];
    const { code, message } = error;
    const event = this.record(
      { ...statement, causes },
      { count: null, changes: [], error: { code, message } },
    );
    // A failed write leaves a dead row behind.
    const table = postgres.tables.get(tableOf(statement.sql) ?? '');
    if (table) postgres.noteWritten(table);
    transaction.isSent = true;
    const earlier = transaction.abortedBy === null ? null : this.abortingFailure;
    const failure = new StatementFailure(error, statement.sql, event, earlier);
    this.abortingFailure = earlier ?? failure;
    transaction.abort(event);
    return failure;
  }

  private record({ sql, parameters = [], causes, uncounted }: Statement, outcome: StatementOutcome): EventId {
    const details = {
      transaction: this.transaction,
      verb: verbOf(sql),
      table: tableOf(sql),
      sql,
      parameters: parameters.map((parameter) => parameter.text),
      ...outcome,
      ...(uncounted && { uncounted }),
    };
    return this.database.recorder.record('statement', details, { causes });
  }

  private requireOpen(): NonNullable<Connection['open']> {
    if (this.open === null) throw new Error('The connection is in autocommit.');
    return this.open;
  }
}

/** Such as "update account". */
function shortly(sql: string): string {
  const verb = verbOf(sql);
  if (verb === 'nextval') return 'draw an id';
  if (verb === 'other') return sql.trim().split(/\s+/, 3).join(' ');
  return [verb, tableOf(sql), lockClauseOf(sql)].filter(Boolean).join(' ');
}
