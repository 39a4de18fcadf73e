import type { Task } from '../../groovy/index.ts';
import type { EventId, FlushModeName } from '../../trace/events.ts';
import { HibernateException } from '../exceptions/classes.ts';
import type { Orm } from '../orm.ts';
import type { Session } from './session.ts';

/** Spring's `SessionHolder`: a session as it is bound to a thread. */
export class SessionHolder {
  isSynchronized: boolean = false;
  /** The flush mode to go back to when the transaction ends. */
  previousFlushMode: FlushModeName | null = null;
  /** A block that took part in the transaction has doomed it. */
  doomedBy: EventId | null = null;

  constructor(readonly session: Session) {}

  clear(): void {
    this.isSynchronized = false;
    this.previousFlushMode = null;
    this.doomedBy = null;
  }
}

export type Completion = 'committed' | 'rolled-back' | 'unknown';

/** Something that wants to hear how the thread's transaction ends. */
export interface Synchronization {
  /** Lower runs first. */
  readonly order?: number;
  suspend?(): Task<void>;
  resume?(): Task<void>;
  beforeCommit?(readOnly: boolean): Task<void>;
  beforeCompletion?(): Task<void>;
  afterCommit?(): Task<void>;
  afterCompletion?(completion: Completion): Task<void>;
}

/** The state of the innermost transactional block. */
export interface SynchronizationScope {
  readonly synchronizations: Synchronization[];
  readonly name: string | null;
  readonly readOnly: boolean;
  /** False in a block such as `SUPPORTS`, which runs with no transaction. */
  readonly hasTransaction: boolean;
}

/** Spring's `TransactionSynchronizationManager`: what is bound to one thread. */
export class Resources {
  /** By the name of the data source. */
  readonly holders: Map<string, SessionHolder> = new Map();
  scope: SynchronizationScope | null = null;
}

export function currentSession(orm: Orm, dataSource: string): Session {
  const { holders, scope } = orm.resources();
  const holder = holders.get(dataSource);
  if (!holder) throw orm.groovy.error(HibernateException, 'No Session found for current thread');
  if (scope && !holder.isSynchronized) {
    scope.synchronizations.push(flushWithScope(holder, holders));
    holder.isSynchronized = true;
    if (holder.session.flushMode === 'MANUAL' && !scope.readOnly) {
      holder.session.setFlushMode('AUTO', 'transaction');
      holder.previousFlushMode = 'MANUAL';
    }
  }
  return holder.session;
}

/** A session that is used inside a transactional block which did not begin on it is flushed when that ends. */
function flushWithScope(holder: SessionHolder, holders: Resources['holders']): Synchronization {
  const { session } = holder;
  return {
    order: 900,
    *suspend(): Task<void> {
      holders.delete(session.dataSource);
    },
    *resume(): Task<void> {
      holders.set(session.dataSource, holder);
    },
    *beforeCommit(readOnly): Task<void> {
      if (!readOnly && session.flushMode !== 'MANUAL') yield* session.translated(session.flush('commit'));
    },
    *afterCompletion(completion): Task<void> {
      if (holder.previousFlushMode) session.setFlushMode(holder.previousFlushMode, 'transaction');
      if (completion !== 'committed') session.clear();
      holder.isSynchronized = false;
    },
  };
}
