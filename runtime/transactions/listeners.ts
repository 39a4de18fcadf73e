import { failureOf, type Task } from '../groovy/index.ts';
import type { Completion, Synchronization } from '../orm/session/resources.ts';
import type { Status } from './status.ts';

/** Only the block that opened the scope tells them, and not one that has joined it. */
function listenersOf({ ownsScope, manager }: Status): Synchronization[] {
  const listeners = ownsScope ? (manager.orm.resources().scope?.synchronizations ?? []) : [];
  const place = ({ order }: Synchronization): number => order ?? Number.MAX_SAFE_INTEGER;
  return listeners.toSorted((a, b) => place(a) - place(b));
}

export function* tell(
  status: Status,
  call: (listener: Synchronization) => Task<void> | undefined,
): Task<void> {
  for (const listener of listenersOf(status)) yield* call(listener) ?? [];
}

/** The transaction is over, so an exception here is only logged. */
export function* tellCompletion(status: Status, completion: Completion): Task<void> {
  const { recorder, exceptions } = status.manager.orm;
  for (const listener of listenersOf(status)) {
    const work = listener.afterCompletion?.(completion);
    const failure = work && (yield* failureOf(work));
    if (!failure) continue;
    const text = `TransactionSynchronization.afterCompletion threw exception: ${failure.message}`;
    recorder.record('log', { level: 'error', text }, { causes: [exceptions.eventOf(failure)] });
  }
}
