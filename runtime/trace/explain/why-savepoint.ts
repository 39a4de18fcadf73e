import type { EventOf } from '../events.ts';
import { whatThrew } from './why-failed.ts';
import type { Narrator } from './narrator.ts';
import { say, sentences, type Phrase } from './phrase.ts';

export function isSavepoint({ sql }: EventOf<'statement'>): boolean {
  return sql === 'savepoint';
}

export function isRollbackToSavepoint({ sql }: EventOf<'statement'>): boolean {
  return sql === 'rollback to savepoint';
}

/** Undefined for any other statement. */
export function whySavepoint(statement: EventOf<'statement'>, narrator: Narrator): Phrase | undefined {
  const place = narrator.place(statement);
  if (isSavepoint(statement))
    return sentences(say`${place} marks a point that the transaction can go back to without ending`);
  if (!isRollbackToSavepoint(statement)) return undefined;

  const thrown = narrator.index.cause(statement, 'throw');
  const who = thrown ? say`${whatThrew(thrown, narrator)}, so the transaction` : place;
  const undone = statement.changes.length > 0 ? 'which undoes what was flushed' : 'and nothing was flushed';
  const survivor = writeThatSurvives(statement, narrator);
  return sentences(
    say`${who} goes back to the savepoint, ${undone} since`,
    survivor
      ? say`the session is not rolled back, so ${survivor} still goes out later`
      : say`the session is not rolled back: its objects stay as they are`,
  );
}

/** A write that was queued after the savepoint, and that was still waiting at the rollback. */
function writeThatSurvives(rollback: EventOf<'statement'>, narrator: Narrator): Phrase | undefined {
  const { index } = narrator;
  const savepoint = index
    .ofKind('statement')
    .findLast(
      (each) => each.id < rollback.id && each.transaction === rollback.transaction && isSavepoint(each),
    );
  const queued = index
    .ofKind('queue')
    .filter(
      ({ id, thread }) => savepoint && savepoint.id < id && id < rollback.id && thread === rollback.thread,
    )
    .find((queue) => index.effects(queue, 'statement').some(({ id }) => id > rollback.id));
  return queued && narrator.link(`the ${queued.action} of ${narrator.object(queued.object)}`, queued);
}
