import {
  failureOf,
  Thrown,
  type GroovyClass,
  type Task,
  type Throwable,
  type Value,
} from '../groovy/index.ts';
import type { Orm } from '../orm/orm.ts';
import { rollsBack, type Definition } from './definition.ts';
import {
  CannotCreateTransactionException,
  HeuristicCompletionException,
  UnexpectedRollbackException,
} from './exceptions.ts';
import type { TransactionManager } from './manager.ts';
import type { Status } from './status.ts';
import type { Work } from './template.ts';

/**
 * One block on several data sources. Their transactions begin in order and end in the reverse order.
 * That is only a best effort: a commit that fails cannot undo those before it.
 */
export class ChainedTransaction {
  private readonly statuses: Status[] = [];
  private result: Value = null;
  private thrown: Thrown | null = null;
  /** Once it is set, every transaction that is still open rolls back. */
  private reasonToRollBack: Throwable | null = null;
  private hasCommitted: boolean = false;

  constructor(
    private readonly orm: Orm,
    private readonly definition: Definition,
    private readonly work: Work,
  ) {}

  *run(managers: readonly TransactionManager[]): Task<Value> {
    const resources = this.orm.resources();
    const opensScope = resources.scope === null;
    // No manager owns this scope, so what registers in a block with no transaction is never told.
    resources.scope ??= {
      synchronizations: [],
      name: this.definition.name,
      readOnly: false,
      hasTransaction: false,
    };
    yield* this.link(managers);
    if (opensScope) resources.scope = null;
    if (this.thrown) throw this.thrown;
    return this.result;
  }

  private *link([manager, ...rest]: readonly TransactionManager[]): Task<void> {
    if (!manager) return yield* this.runWork();
    const { recorder } = this.orm;
    const status = yield* this.open(manager);
    if (!status) return;
    const running = this.runAndEnd(status, rest);
    yield* status.span === null ? running : recorder.within(status.span, running);
    if (status.suspended) yield* recorder.at(this.definition.endAt, manager.resume(status.suspended));
  }

  private *open(manager: TransactionManager): Task<Status | null> {
    try {
      const status = yield* this.orm.recorder.at(this.definition.at, manager.open(this.definition));
      this.statuses[0]?.followers.push(status);
      this.statuses.push(status);
      return status;
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      this.fail(CannotCreateTransactionException, error.throwable.message ?? '', error.throwable);
      return null;
    }
  }

  private *runWork(): Task<void> {
    const [main] = this.statuses;
    if (!main) throw new Error('A chain has no transaction manager.');
    try {
      this.result = yield* this.work(main);
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      this.thrown = error;
      if (rollsBack(this.definition, error.throwable)) this.reasonToRollBack = error.throwable;
    }
    // Only the first is asked, so a doom of another comes as a surprise at its commit.
    if (this.definition.inheritsRollbackOnly && main.isRollbackOnly) main.setRollbackOnly();
  }

  private *runAndEnd(status: Status, rest: readonly TransactionManager[]): Task<void> {
    yield* this.link(rest);
    yield* this.orm.recorder.at(this.definition.endAt, this.end(status));
  }

  private *end(status: Status): Task<void> {
    const { manager } = status;
    if (this.reasonToRollBack) {
      const failure = yield* failureOf(
        manager.rollback(status, [this.orm.exceptions.eventOf(this.reasonToRollBack)]),
      );
      if (failure) this.fail(UnexpectedRollbackException, 'Rollback exception', failure);
      return;
    }
    const failure = yield* failureOf(manager.commit(status));
    const outcome = this.hasCommitted ? 'mixed' : 'rolled back';
    if (failure)
      this.fail(HeuristicCompletionException, `Heuristic completion: outcome state is ${outcome}`, failure);
    else this.hasCommitted = true;
  }

  private fail(type: GroovyClass, text: string, cause: Throwable): void {
    const message = `${text}; nested exception is ${cause.type.name}: ${cause.message}`;
    this.thrown = this.orm.groovy.error(type, message, cause);
    this.reasonToRollBack = this.thrown.throwable;
  }
}
