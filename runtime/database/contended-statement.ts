import { Halt } from '../trace/fault.ts';
import type { Backend } from './backend.ts';
import { Blockage } from './blockage.ts';
import type { Database } from './database.ts';
import type { LockWait } from './lock-waits.ts';
import { capturedRows } from './row-capture.ts';
import { keyOf, lockingQuery, whereKey, type LockedRow, type Query } from './row-locks.ts';
import { RowSelection } from './row-selection.ts';
import { SequencePosition } from './sequence-position.ts';
import { namesIn, numberPlaceholders, outline, verbOf } from './sql-text.ts';
import { SqlError } from './sql-error.ts';
import type { Reply, ResultRow } from './wire.ts';

/** Under this setting Postgres checks no foreign keys. */
const UNCHECKED = [
  'set local session_replication_role = replica',
  'set local session_replication_role = origin',
] as const;

/**
 * A statement that runs while other transactions hold locks.
 *
 * The engine cannot wait, so the statement is tried, and tried again once its way is free. This class makes that
 * look like one statement that stood still: it keeps the locks that it had taken, the id that it had drawn, and the
 * set of rows that matched when it began.
 */
export class ContendedStatement {
  private readonly selection: RowSelection | null;
  private readonly sequence: SequencePosition | null;
  /** The rows that matched at the start, once it has had to wait: the key of each. */
  private matched: readonly ResultRow[] | null = null;
  /** Postgres locks a row before it looks at it again, so these are locked even if they no longer match. */
  private revisited: LockedRow[] = [];
  /** Where the redo log ended before the stand-ins for its work so far were added. */
  private logLength: number | null = null;
  private readonly commitsAtStart: number;

  constructor(
    private readonly database: Database,
    private readonly backend: Backend,
    private readonly query: Query,
  ) {
    this.selection = RowSelection.of(query, database.postgres.tables);
    this.sequence = SequencePosition.usedBy(query.sql, database.postgres);
    this.commitsAtStart = database.commits.length;
  }

  /** Throws the `SqlError` of a statement that fails. */
  attempt(): Reply | LockWait {
    this.dropStandIns();
    this.backend.activate();
    this.requireUnchangedSources();
    const result = this.tryStatement('keep');
    if (result instanceof Blockage) return this.beginWait(result);
    for (const row of this.revisited) this.backend.log.addLock(row, this.selection?.lockClause ?? '');
    return result;
  }

  /** Also for a statement whose wait has ended in an error. */
  dropStandIns(): void {
    if (this.logLength === null) return;
    this.backend.setAside();
    this.backend.log.cutTo(this.logLength);
    this.logLength = null;
  }

  private get narrowed(): Query {
    const { selection, matched } = this;
    return selection && matched ? selection.narrowedTo(matched) : this.query;
  }

  private tryStatement(then: 'keep' | 'undo'): Reply | Blockage {
    const { selection } = this;
    const locks = selection
      ? this.revisited.map(({ table, key }) => lockingQuery(table, key, selection.lockClause))
      : [];
    return this.tryQuery(this.narrowed, then, locks);
  }

  private tryQuery(query: Query, then: 'keep' | 'undo', locks: readonly Query[] = []): Reply | Blockage {
    const run = (): Reply | Blockage =>
      this.tryAll([{ ...query, sql: numberPlaceholders(query.sql) }, ...locks], then);
    return this.sequence ? this.sequence.replay(run) : run();
  }

  /** A wait arrives as an error, which must not cost the transaction what it has done so far. */
  private tryAll([first, ...rest]: readonly [Query, ...Query[]], then: 'keep' | 'undo'): Reply | Blockage {
    const { wire } = this.database.postgres;
    const undo = 'rollback to statement; release statement';
    wire.command('savepoint statement');
    try {
      const reply = wire.query(first.sql, first.parameters);
      for (const { sql, parameters } of rest) wire.query(sql, parameters);
      wire.command(then === 'keep' ? 'release statement' : undo);
      return reply;
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      wire.command(undo);
      const blockage = Blockage.from(error);
      if (blockage) return blockage;
      throw error;
    }
  }

  private beginWait(blockage: Blockage): LockWait {
    const { selection, backend, database } = this;
    const { postgres } = database;
    if (selection && !this.matched) {
      const { sql, parameters } = selection.matching;
      this.matched = postgres.wire.query(numberPlaceholders(sql), parameters).rows;
    }
    const obstacle = blockage.describe(postgres);
    const row = blockage.isForeignKey ? null : blockage.row(postgres);
    const holder = this.holderOf(obstacle.label);
    this.logLength = backend.log.length;
    if (blockage.isForeignKey) this.standIn(this.narrowed);
    else this.standInForRowsBefore(row);
    if (selection && !selection.isLimited)
      this.revisited = (this.matched ?? []).map((values) => ({
        table: selection.table,
        key: keyOf(selection.table, values),
      }));
    else if (row && row.table === selection?.table) this.revisited.push(row);
    return { ...obstacle, holder, where: blockage.where };
  }

  /** Tries the statement with each other transaction alone. Of several that share a lock, the oldest is waited for first. */
  private holderOf(obstacle: string): Backend {
    const { database, backend } = this;
    const others = [...database.parked];
    const [oldest = backend, ...younger] = others.toSorted((a, b) => a.age - b.age);
    if (younger.length === 0) return oldest;
    const blocks = (other: Backend): boolean => {
      other.activate();
      backend.activate();
      try {
        const found = this.tryStatement('undo');
        return found instanceof Blockage && found.describe(database.postgres).label === obstacle;
      } catch (error) {
        if (error instanceof SqlError) return false;
        throw error;
      } finally {
        backend.setAside();
        other.setAside();
      }
    };
    const holder = database.withoutOpenTransactions(() => [oldest, ...younger].find(blocks));
    backend.activate();
    return holder ?? oldest;
  }

  /** Makes a change and leaves its foreign keys unchecked, as they are until a statement ends. Gives false if it waits. */
  private standIn(change: Query): boolean {
    const { postgres } = this.database;
    const { log } = this.backend;
    postgres.wire.command(UNCHECKED[0]);
    const reply = this.tryQuery(change, 'keep');
    postgres.wire.command(UNCHECKED[1]);
    if (reply instanceof Blockage) return false;
    log.addCommand(UNCHECKED[0]);
    for (const row of capturedRows(reply.notices, postgres.tables)) log.addRow(row);
    log.addCommand(UNCHECKED[1]);
    return true;
  }

  /** It has locked, or changed, the rows before the one that it waits for. */
  private standInForRowsBefore(awaited: LockedRow | null): void {
    const { selection, matched, backend } = this;
    if (!selection) return;
    const { table, lockClause } = selection;
    for (const values of matched ?? []) {
      const key = keyOf(table, values);
      if (JSON.stringify(key) === JSON.stringify(awaited?.key)) return;
      if (this.tryAll([lockingQuery(table, key, lockClause)], 'keep') instanceof Blockage) return;
      backend.log.addLock({ table, key }, lockClause);
      if (verbOf(this.query.sql) === 'select' || this.standIn(selection.narrowedTo([values]))) continue;
      // With a key in its way it has given up the row's old values, and not yet got the new ones.
      const where = whereKey(table, key);
      this.standIn({ ...where, sql: `delete from ${table.sqlName} where ${where.sql}` });
      return;
    }
  }

  /** A subquery would still see the rows as they were before the wait, which a second try cannot. */
  private requireUnchangedSources(): void {
    const { sql } = this.query;
    const inner = sql.replace(/^\s*select\b/i, '');
    const isPlainInsert = verbOf(sql) === 'insert' && /\bvalues\b/i.test(outline(sql));
    if (!/\bselect\b/i.test(inner) && (this.selection || isPlainInsert)) return;
    const names = namesIn(sql);
    const written = this.database.commits.slice(this.commitsAtStart).flat();
    if (!written.some((table) => names.has(table.name))) return;
    const what = 'a statement with a subquery that goes on after a wait for a lock';
    throw Halt.unsupported(what, this.database.recorder.position);
  }
}
