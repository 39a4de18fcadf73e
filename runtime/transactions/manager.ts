import { Thrown, type Task } from '../groovy/index.ts';
import type { Orm } from '../orm/orm.ts';
import { SessionHolder } from '../orm/session/resources.ts';
import { Session } from '../orm/session/session.ts';
import type { Causes } from '../trace/recorder.ts';
import type { Definition } from './definition.ts';
import {
  IllegalTransactionStateException,
  NestedTransactionNotSupportedException,
  UnexpectedRollbackException,
} from './exceptions.ts';
import { tell, tellCompletion } from './listeners.ts';
import type { TransactionProfile } from './profile.ts';
import { Status, type Suspended } from './status.ts';

const NESTING_REFUSED =
  "Transaction manager does not allow nested transactions by default - specify 'nestedTransactionAllowed' property with value 'true'";

/** Spring's transaction manager over one data source: it decides what each block begins, joins or suspends. */
export class TransactionManager {
  allowsNesting: boolean = false;

  constructor(
    readonly orm: Orm,
    private readonly dataSource: string,
    private readonly profile: TransactionProfile,
  ) {}

  *open(definition: Definition): Task<Status> {
    const { groovy, recorder } = this.orm;
    const { propagation, name } = definition;
    const status = new Status(this, definition);
    const holder = this.orm.resources().holders.get(this.dataSource);
    const running = holder?.session.transaction;

    if (!holder || !running) {
      if (propagation === 'MANDATORY') {
        throw groovy.error(
          IllegalTransactionStateException,
          "No existing transaction found for transaction marked with propagation 'mandatory'",
        );
      }
      if (['REQUIRED', 'REQUIRES_NEW', 'NESTED'].includes(propagation))
        this.begin(status, yield* this.suspend(null));
    } else if (propagation === 'NEVER') {
      throw groovy.error(
        IllegalTransactionStateException,
        "Existing transaction found for transaction marked with propagation 'never'",
      );
    } else if (propagation === 'NOT_SUPPORTED') {
      status.suspended = yield* this.suspend(holder);
    } else if (propagation === 'REQUIRES_NEW') {
      this.begin(status, yield* this.suspend(holder));
    } else {
      if (propagation === 'NESTED' && !this.allowsNesting)
        throw groovy.error(NestedTransactionNotSupportedException, NESTING_REFUSED);
      status.holder = holder;
      status.span = recorder.record(
        'join',
        { transaction: running.number, name, propagation },
        { causes: [running.begin] },
      );
      if (propagation === 'NESTED') status.savepoint = holder.session.connection.setSavepoint();
    }

    const resources = this.orm.resources();
    status.ownsScope = resources.scope === null;
    resources.scope ??= {
      synchronizations: [],
      name,
      readOnly: definition.readOnly,
      hasTransaction: status.holder !== null,
    };
    return status;
  }

  *commit(status: Status): Task<void> {
    const doomedBy = status.holder?.doomedBy ?? null;
    if (!status.isLocallyDoomed && doomedBy === null)
      return yield* this.completing(status, this.processCommit(status));
    yield* this.rollback(status, [status.doomEvent, doomedBy, ...this.catchesAfter(doomedBy)]);
    if (status.isLocallyDoomed || !status.isNew) return;
    const message = 'Transaction rolled back because it has been marked as rollback-only';
    throw this.orm.exceptions.causedBy([doomedBy], () =>
      this.orm.groovy.error(UnexpectedRollbackException, message),
    );
  }

  rollback(status: Status, causes: Causes): Task<void> {
    return this.completing(status, this.processRollback(status, causes));
  }

  private begin(status: Status, suspended: Suspended): void {
    const { orm, dataSource } = this;
    const { name, propagation, readOnly } = status.definition;
    const { holders } = orm.resources();
    const bound = holders.get(dataSource);
    // The request's own session is used, with everything that it has loaded and changed so far.
    const holder =
      bound && !bound.isSynchronized
        ? bound
        : new SessionHolder(new Session(orm, dataSource, orm.config.flushMode));
    const { session } = holder;
    Object.assign(status, { holder, suspended, isNew: true, ownsSession: holder !== bound });
    holders.set(dataSource, holder);
    holder.isSynchronized = true;

    const number = orm.counters.next('transaction');
    const begin = orm.recorder.record('begin', {
      transaction: number,
      name,
      session: session.number,
      readOnly,
      propagation,
    });
    status.span = begin;
    session.transaction = { number, begin, doomedBy: null };
    session.connection.begin(number, readOnly);

    if (readOnly) {
      session.loadsReadOnly ||= status.ownsSession && this.profile.beginResetsFlushMode;
      session.setFlushMode('MANUAL', 'transaction', [begin]);
      return;
    }
    if (session.flushMode === 'MANUAL' && !status.ownsSession) holder.previousFlushMode = 'MANUAL';
    const isReset = this.profile.beginResetsFlushMode && orm.config.flushMode !== 'AUTO';
    if (isReset || holder.previousFlushMode)
      session.setFlushMode(isReset ? orm.config.flushMode : 'AUTO', 'transaction', [begin]);
  }

  private *processCommit(status: Status): Task<void> {
    const session = status.holder?.session;
    try {
      yield* tell(status, (listener) => listener.beforeCommit?.(status.definition.readOnly));
      yield* tell(status, (listener) => listener.beforeCompletion?.());
      if (status.isNew && session) yield* session.translated(this.flushAndCommit(session));
    } catch (error) {
      if (error instanceof Thrown) yield* this.undo(status, [this.orm.exceptions.eventOf(error.throwable)]);
      throw error;
    }
    try {
      yield* tell(status, (listener) => listener.afterCommit?.());
    } finally {
      yield* tellCompletion(status, 'committed');
    }
  }

  private *flushAndCommit(session: Session): Task<void> {
    const { transaction, connection } = session;
    if (!transaction) return;
    if (transaction.doomedBy !== null) {
      // Hibernate turns the commit into a rollback, and does not tell Spring.
      const rollback = yield* connection.rollback([
        transaction.doomedBy,
        ...this.catchesAfter(transaction.doomedBy),
      ]);
      session.clear([rollback]);
    } else {
      if (session.flushMode !== 'MANUAL') yield* session.flush('commit', [transaction.begin]);
      else
        this.orm.recorder.record(
          'flush-skipped',
          { session: session.number },
          { causes: [session.flushModeEvent] },
        );
      yield* connection.commit([transaction.begin]);
    }
    endTransaction(session);
  }

  private *processRollback(status: Status, causes: Causes): Task<void> {
    yield* tell(status, (listener) => listener.beforeCompletion?.());
    yield* this.undo(status, causes);
  }

  private *undo(status: Status, causes: Causes): Task<void> {
    const { holder, savepoint } = status;
    const transaction = holder?.session.transaction;
    if (holder && savepoint !== null) {
      yield* holder.session.connection.rollbackToSavepoint(savepoint, causes);
    } else if (holder && status.isNew) {
      const rollback = yield* holder.session.connection.rollback(causes);
      endTransaction(holder.session);
      if (!status.ownsSession) holder.session.clear([rollback]);
    } else if (holder && transaction) {
      // A block that only took part cannot roll back its own share. All that it can do is doom the whole.
      const details = { transaction: transaction.number, reason: 'exception' } as const;
      holder.doomedBy ??= status.doomEvent ?? this.orm.recorder.record('doom', details, { causes });
    }
    yield* tellCompletion(status, 'rolled-back');
  }

  /** The `catch` that kept the exception behind a doom from being seen. */
  private catchesAfter(doom: number | null): Causes {
    const { events } = this.orm.recorder;
    const thrown = new Set(events[doom ?? -1]?.causes);
    for (const event of doom === null ? [] : events.slice(doom)) {
      if (!event.causes.some((cause) => thrown.has(cause))) continue;
      if (event.kind === 'catch') return [event.id];
      if (event.kind === 'throw') thrown.add(event.id);
    }
    return [];
  }

  private *completing(status: Status, work: Task<void>): Task<void> {
    try {
      yield* work;
    } finally {
      status.isCompleted = true;
      if (status.ownsScope) this.orm.resources().scope = null;
      if (status.isNew && status.holder) this.release(status.holder, status.ownsSession);
    }
  }

  private release(holder: SessionHolder, ownsSession: boolean): void {
    if (ownsSession) {
      this.orm.resources().holders.delete(this.dataSource);
      holder.session.close();
    } else if (holder.previousFlushMode) {
      holder.session.setFlushMode(holder.previousFlushMode, 'transaction');
    }
    holder.clear();
  }

  private *suspend(holder: SessionHolder | null): Task<Suspended> {
    const resources = this.orm.resources();
    const { scope } = resources;
    for (const listener of scope?.synchronizations ?? []) yield* listener.suspend?.() ?? [];
    resources.scope = null;
    if (holder?.session.transaction) {
      resources.holders.delete(this.dataSource);
      this.orm.recorder.record('suspend', { transaction: holder.session.transaction.number });
    }
    return { holder, scope };
  }

  *resume({ holder, scope }: Suspended): Task<void> {
    const resources = this.orm.resources();
    if (holder?.session.transaction) {
      resources.holders.set(this.dataSource, holder);
      this.orm.recorder.record('resume', { transaction: holder.session.transaction.number });
    }
    resources.scope = scope;
    for (const listener of scope?.synchronizations ?? []) yield* listener.resume?.() ?? [];
  }
}

function endTransaction(session: Session): void {
  session.transaction = null;
  for (const entry of session.context.entries.values())
    Object.assign(entry, { isLocked: false, isFresh: false });
}
