import {
  defineClass,
  defineInterface,
  GroovyObject,
  typed,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';
import type { SessionHolder, SynchronizationScope } from '../orm/session/resources.ts';
import type { EventId } from '../trace/events.ts';
import type { Definition } from './definition.ts';
import { NestedTransactionNotSupportedException } from './exceptions.ts';
import type { TransactionManager } from './manager.ts';

/** What was bound to the thread before a block took it away. */
export interface Suspended {
  readonly holder: SessionHolder | null;
  readonly scope: SynchronizationScope | null;
}

/** One transactional block while it runs: Spring's `TransactionStatus`. */
export class Status extends GroovyObject {
  readonly type: GroovyClass = DEFAULT_STATUS;
  /** Null for a block that runs with no transaction. */
  holder: SessionHolder | null = null;
  /** It began the transaction, and so it ends it. */
  isNew: boolean = false;
  ownsSession: boolean = false;
  ownsScope: boolean = false;
  savepoint: number | null = null;
  suspended: Suspended | null = null;
  /** The `begin` or `join` event. */
  span: EventId | null = null;
  /** This block itself has asked for a rollback. */
  isLocallyDoomed: boolean = false;
  doomEvent: EventId | null = null;
  isCompleted: boolean = false;
  /** In a chain, the same block on the other data sources. */
  readonly followers: Status[] = [];

  constructor(
    readonly manager: TransactionManager,
    readonly definition: Definition,
  ) {
    super();
  }

  get isRollbackOnly(): boolean {
    return this.isLocallyDoomed || (this.holder?.doomedBy ?? null) !== null;
  }

  setRollbackOnly(): void {
    const transaction = this.holder?.session.transaction?.number;
    if (transaction !== undefined && !this.isRollbackOnly && this.savepoint === null) {
      this.doomEvent = this.manager.orm.recorder.record('doom', { transaction, reason: 'code' });
    }
    this.isLocallyDoomed = true;
    for (const follower of this.followers) follower.setRollbackOnly();
  }

  savepointHolder(): SessionHolder {
    const { groovy } = this.manager.orm;
    if (this.followers.length > 0) throw groovy.unsupported('a savepoint on chained data sources');
    if (!this.holder)
      throw groovy.error(
        NestedTransactionNotSupportedException,
        'This transaction does not support savepoints',
      );
    if (this.manager.allowsNesting) return this.holder;
    throw groovy.error(
      NestedTransactionNotSupportedException,
      'Transaction manager does not allow nested transactions',
    );
  }
}

export const TRANSACTION_STATUS: GroovyClass = defineInterface(
  'org.springframework.transaction.TransactionStatus',
);

const DEFAULT_STATUS: GroovyClass = defineClass<Status>({
  name: 'org.springframework.transaction.support.DefaultTransactionStatus',
  implements: [TRANSACTION_STATUS],
  methods: typed<Status>()({
    'setRollbackOnly()'(status) {
      status.setRollbackOnly();
      return null;
    },
    'isRollbackOnly()': (status) => status.isRollbackOnly,
    'isLocalRollbackOnly()': (status) => status.isLocallyDoomed,
    'isGlobalRollbackOnly()': (status) => (status.holder?.doomedBy ?? null) !== null,
    'isNewTransaction()': (status) => status.isNew,
    'hasTransaction()': (status) => status.holder !== null,
    'isReadOnly()': (status) => status.definition.readOnly,
    'isCompleted()': (status) => status.isCompleted,
    'hasSavepoint()': (status) => status.savepoint !== null,
    'createSavepoint()': (status) => status.savepointHolder().session.connection.setSavepoint(),
    'releaseSavepoint(int)': (status) => status.savepointHolder() && null,
    *'rollbackToSavepoint(int)'(status, [savepoint]): Task<Value> {
      yield* status.savepointHolder().session.connection.rollbackToSavepoint(savepoint, []);
      return null;
    },
    *'flush()'(status): Task<Value> {
      for (const { holder } of [status, ...status.followers])
        if (holder) yield* holder.session.translated(holder.session.flush('code'));
      return null;
    },
  }),
  unsupported: ['getTransaction', 'getSuspendedResources', 'getTransactionName', 'isNested'],
});
