import { simpleName } from '../explain/names.ts';
import { Narrator } from '../explain/narrator.ts';
import { code, say, sentences } from '../explain/phrase.ts';
import { whyRolledBack } from '../explain/why-failed.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import type { Finding } from './note.ts';

/** Rollbacks of blocks that ended normally, that the code did not ask for and that no exception reports. */
export function quietRollbacks(index: TraceIndex): Finding[] {
  return index.ofKind('rollback').flatMap((rollback): Finding[] => {
    const doom = index.cause(rollback, 'doom');
    const isUnasked = rollback.refusedCommit || (doom && doom.reason !== 'code');
    const isReported = index.cause(rollback, 'throw') ?? (doom && index.effects(doom, 'throw')[0]);
    if (!isUnasked || isReported) return [];

    const block = simpleName(index.enclosing(rollback, 'begin')?.name ?? 'the block');
    const message = sentences(
      say`${code(block)} returns normally, yet its transaction rolls back, and no exception says so`,
      whyRolledBack(rollback, new Narrator(index, rollback)),
    );
    return [{ kind: 'quiet-rollback', step: rollback, message }];
  });
}
