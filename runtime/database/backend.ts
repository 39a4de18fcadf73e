import type { EventId } from '../trace/events.ts';
import type { Database } from './database.ts';
import { RedoLog } from './redo-log.ts';
import type { CapturedRow } from './row-capture.ts';
import type { Wire } from './wire.ts';

/**
 * One open transaction inside Postgres.
 *
 * PGlite has a single connection, so only one transaction can run. The others are parked with
 * PREPARE TRANSACTION, where Postgres itself keeps their rows invisible and their locks held.
 * A parked transaction cannot be continued, so it is rolled back and rebuilt from its redo log;
 * nobody else can have touched those rows meanwhile.
 */
export class Backend {
  readonly log: RedoLog = new RedoLog();
  /** The length of the log just after each savepoint. */
  private readonly savepoints: number[] = [];
  /** Counts up with each transaction's first write or lock, as Postgres' transaction ids do. */
  age: number = Infinity;

  /** The statement that locked each row, by the row's label, and the last one to lock any. */
  readonly lockers: Map<string, EventId> = new Map();
  lastLock: EventId | undefined;
  private readonly wire: Wire;
  private readonly name: string;

  constructor(
    private readonly database: Database,

    private readonly readOnly: boolean,
    /** The thread that it belongs to. */
    readonly thread: number,
  ) {
    this.wire = database.postgres.wire;
    this.name = `parked ${database.nextNumber()}`;
  }

  activate(): void {
    if (this.database.running === this) return;
    this.database.running?.park();
    if (this.database.parked.delete(this)) this.wire.command(`rollback prepared '${this.name}'`);
    this.wire.begin(this.readOnly);
    this.database.running = this;
    for (const { table } of this.log.rows) this.database.reordered.add(table.name);
    this.log.replay(this.wire);
  }

  /** Under READ COMMITTED a transaction that holds nothing can simply start again later. */
  park(): void {
    if (this.log.length === 0) return this.setAside();
    this.wire.command(`prepare transaction '${this.name}'`);
    this.database.parked.add(this);
    this.database.running = null;
  }

  end(verb: 'commit' | 'rollback'): void {
    if (this.database.running === this) {
      this.wire.command(verb);
      this.database.running = null;
    } else if (this.database.parked.delete(this)) {
      this.database.running?.park();
      this.wire.command(`${verb} prepared '${this.name}'`);
    }
  }

  /** Takes it out of Postgres until it is next activated. Nothing of the program may run meanwhile. */
  setAside(): void {
    this.end('rollback');
  }

  setSavepoint(): number {
    this.activate();
    const sql = `savepoint s${this.savepoints.length}`;
    this.wire.command(sql);
    this.log.addCommand(sql);
    return this.savepoints.push(this.log.length) - 1;
  }

  /** Returns the row changes that undo what came after the savepoint. */
  rollbackTo(savepoint: number): CapturedRow[] {
    this.activate();
    this.wire.command(`rollback to s${savepoint}`);
    this.savepoints.length = savepoint + 1;
    return this.log.cutTo(this.savepoints[savepoint] ?? 0);
  }

  /** After an error Postgres at once gives up the rows and locks taken since the last savepoint. */
  abort(): CapturedRow[] {
    if (this.savepoints.length > 0) return this.rollbackTo(this.savepoints.length - 1);
    this.end('rollback');
    return this.log.cutTo(0);
  }
}
