import { StatementFailure, type Connection, type Result, type Statement } from '../../database/connection.ts';
import { Instance, Thrown, types, type GroovyClass, type Task, type Value } from '../../groovy/index.ts';
import type { EventDetails, EventId, FlushModeName } from '../../trace/events.ts';
import type { Causes } from '../../trace/recorder.ts';
import {
  MappingException,
  PersistenceException,
  TransactionRequiredException,
} from '../exceptions/classes.ts';
import { converting, hibernateException, isA, toJpa, toSpring } from '../exceptions/translation.ts';
import type { Entity, Table } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { ActionQueue } from './flush/action-queue.ts';
import { Flush } from './flush/flush.ts';
import { entityKey, type Id } from './identifiers.ts';
import { Loader } from './loading/loader.ts';
import { isLive, PersistenceContext, type EntityEntry } from './persistence-context.ts';
import { EntityProxy } from './proxy.ts';

/** Hibernate's own view of the transaction that runs on a session. */
export interface SessionTransaction {
  readonly number: number;
  readonly begin: EventId;
  /** A failure inside Hibernate has doomed it, which Spring does not know. */
  doomedBy: EventId | null;
}

/** A Hibernate session. Its operations are in `operations/`. */
export class Session {
  readonly number: number;
  readonly context: PersistenceContext = new PersistenceContext();
  readonly actions: ActionQueue = new ActionQueue(this);
  readonly loader: Loader = new Loader(this);
  transaction: SessionTransaction | null = null;
  /** The event that set the flush mode last. */
  flushModeEvent: EventId | null = null;
  /** Loaded objects are read-only from the start. */
  loadsReadOnly: boolean = false;
  isOpen: boolean = true;
  cascadeLevel: number = 0;

  constructor(
    readonly orm: Orm,
    readonly dataSource: string,
    public flushMode: FlushModeName,
    readonly connection: Connection = orm.database.connect(),
  ) {
    this.number = orm.counters.next('session');
    orm.recorder.record('session-open', { session: this.number, flushMode });
  }

  setFlushMode(
    flushMode: FlushModeName,
    reason: EventDetails['flush-mode']['reason'],
    causes: Causes = [],
  ): void {
    if (flushMode === this.flushMode) return;
    this.flushMode = flushMode;
    this.flushModeEvent = this.orm.recorder.record(
      'flush-mode',
      { session: this.number, flushMode, reason },
      { causes },
    );
  }

  /** Keeps queries from flushing while the framework calls the project's code. It leaves no trace. */
  *withoutFlushing<T>(work: Task<T>): Task<T> {
    const { flushMode, flushModeEvent } = this;
    this.flushMode = 'MANUAL';
    try {
      return yield* work;
    } finally {
      if (this.flushModeEvent === flushModeEvent) this.flushMode = flushMode;
      else this.setFlushMode(flushMode, 'code');
    }
  }

  entityOf(object: Value): Entity {
    const { domain, groovy } = this.orm;
    const type = groovy.classOf(object);
    const entity = domain.entityOf(type);
    if (!entity) throw groovy.error(MappingException, `Unknown entity: ${type.name}`);
    return entity;
  }

  keyOf(entity: Entity, id: Id): string {
    return entityKey(entity, id, this.orm.groovy);
  }

  /** The entry of an object, or of the object behind a loaded proxy. */
  entryOf(object: Value): EntityEntry | undefined {
    return this.context.entries.get(object instanceof EntityProxy ? object.implementation : object);
  }

  contains(object: Value): boolean {
    if (object instanceof EntityProxy && !object.implementation) return object.session === this;
    return isLive(this.entryOf(object));
  }

  *flush(trigger: EventDetails['flush']['trigger'], causes: Causes = []): Task<void> {
    this.requireTransaction('no transaction is in progress');
    yield* this.asJpa(new Flush(this, trigger, causes).run());
  }

  /** Under AUTO, a query first writes whatever is pending, if any of it touches a table that the query reads. */
  *flushBeforeQuery(tables: ReadonlySet<Table>): Task<void> {
    const flushes = this.flushMode === 'AUTO' || this.flushMode === 'ALWAYS';
    if (!flushes || !this.transaction) return;
    yield* new Flush(this, 'query', [this.flushModeEvent]).run(this.flushMode === 'AUTO' ? tables : null);
  }

  requireTransaction(message: string): void {
    if (!this.transaction && this.orm.config.flushNeedsTransaction)
      throw this.error(TransactionRequiredException, message);
  }

  clear(causes: Causes = []): void {
    this.detachAll(this.orm.recorder.record('session-clear', { session: this.number }, { causes }));
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.detachAll(this.orm.recorder.record('session-close', { session: this.number }));
  }

  *execute(statement: Statement, complaint: string): Task<Result> {
    try {
      return yield* this.connection.execute(statement);
    } catch (error) {
      throw error instanceof StatementFailure ? hibernateException(this.orm, error, complaint) : error;
    }
  }

  error(type: GroovyClass, message: string | null, causes: Causes = []): Thrown {
    return this.orm.exceptions.causedBy(causes, () => this.orm.groovy.error(type, message));
  }

  /** Hibernate's JPA face: it throws JPA's exceptions, and most of them doom the transaction. */
  *asJpa<T>(work: Task<T>): Task<T> {
    const { orm } = this;
    if (!orm.profile.wrapsInJpaExceptions) return yield* work;
    return yield* converting(work, (throwable) => {
      const converted = toJpa(orm, throwable);
      const thrown = converted?.throwable ?? throwable;
      const isBadQuery =
        converted !== null && !isA(thrown, PersistenceException) && !isA(thrown, types.IllegalStateException);
      if (!isBadQuery && isA(thrown, types.RuntimeException)) this.doom([orm.exceptions.eventOf(thrown)]);
      return converted;
    });
  }

  /** Runs `work` as Spring does, which throws its own `DataAccessException`s. */
  translated<T>(work: Task<T>): Task<T> {
    return converting(work, (throwable) => toSpring(this.orm, throwable));
  }

  private doom(causes: Causes): void {
    const { transaction } = this;
    if (!transaction || transaction.doomedBy !== null) return;
    const details = { transaction: transaction.number, reason: 'failed-flush' } as const;
    transaction.doomedBy = this.orm.recorder.record('doom', details, { causes });
  }

  private detachAll(event: EventId): void {
    const held = [...this.context.entries.keys(), ...this.context.proxies.values()];
    for (const object of held) {
      if (object instanceof Instance || object instanceof EntityProxy)
        this.orm.tracer.noteDetachment(object, event);
    }
    this.context.clear();
    this.actions.clear();
  }
}
