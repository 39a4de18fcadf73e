import { Thrown, type Task, type Value } from '../groovy/index.ts';
import { rollsBack, type Definition } from './definition.ts';
import type { TransactionManager } from './manager.ts';
import type { Status } from './status.ts';

export type Work = (status: Status) => Task<Value>;

/** Runs a block in a transaction: it commits when the block returns, and rolls back when it throws. */
export function* inTransaction(manager: TransactionManager, definition: Definition, work: Work): Task<Value> {
  const { recorder } = manager.orm;
  const status = yield* recorder.at(definition.at, manager.open(definition));
  try {
    const running = runAndEnd(status, work);
    return yield* status.span === null ? running : recorder.within(status.span, running);
  } finally {
    if (status.suspended && status.isCompleted)
      yield* recorder.at(definition.endAt, manager.resume(status.suspended));
  }
}

function* runAndEnd(status: Status, work: Work): Task<Value> {
  const { manager, definition } = status;
  const { recorder, exceptions } = manager.orm;
  function commit(): Task<void> {
    status.isLocallyDoomed ||= definition.inheritsRollbackOnly && status.isRollbackOnly;
    return recorder.at(definition.endAt, manager.commit(status));
  }

  let result: Value;
  try {
    result = yield* work(status);
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    if (!rollsBack(definition, error.throwable)) yield* commit();
    else
      yield* recorder.at(definition.endAt, manager.rollback(status, [exceptions.eventOf(error.throwable)]));
    throw error;
  }
  yield* commit();
  return result;
}
