import type { EventOf, TraceEvent } from '../events.ts';
import { Narrator } from '../explain/narrator.ts';
import { code, listOf, say, sentences, type Phrase } from '../explain/phrase.ts';
import { whatSetFlushMode } from '../explain/why-failed.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import type { Finding } from './note.ts';
import { changedProperties, PendingWrites, type PendingWrite } from './pending-writes.ts';

type SessionEnd = EventOf<'session-close' | 'session-clear'>;

/**
 * Changes that never reached the database. Those that the code gave up on purpose are no news: by `read()`,
 * `discard()` or `refresh()`, because the object is invalid, or with a rollback or an exception.
 */
export function lostWrites(index: TraceIndex): Finding[] {
  const pending = new PendingWrites(index);
  const refusals = new Map<number | null, TraceEvent>();
  const findings: Finding[] = [];
  const lines = new Set<string>();

  for (const event of index.events) {
    if (event.kind === 'validate' && event.errors.length > 0) refusals.set(event.object, event);
    if ((event.kind === 'session-close' || event.kind === 'session-clear') && !hasFailed(event, index)) {
      for (const write of pending.of(event.session).values()) {
        const line = `${event.id} ${write.since.at?.file}:${write.since.at?.line}`;
        const isInvalid = (refusals.get(write.object.ref)?.id ?? -1) >= write.since.id;
        if (isInvalid || lines.has(line)) continue;
        lines.add(line);
        findings.push(explainLoss(write, event, index));
      }
    }
    pending.apply(event);
  }
  return findings;
}

/** Its request did not end well, which says enough. */
export function hasFailed(event: TraceEvent, index: TraceIndex): boolean {
  const request = index.enclosing(event, 'request');
  return !request || index.responseTo(request)?.exception !== null;
}

function explainLoss(write: PendingWrite, end: SessionEnd, index: TraceIndex): Finding {
  const isMeanwhile = ({ id, session }: EventOf<'flush' | 'flush-skipped'>): boolean =>
    session === end.session && id > write.since.id && id < end.id;
  const underWay = index.enclosing(write.since, 'flush');
  const flush =
    index.ofKind('flush').findLast(isMeanwhile) ?? (underWay?.session === end.session ? underWay : undefined);
  const skipped = index.ofKind('flush-skipped').findLast(isMeanwhile);
  const mode = skipped && index.cause(skipped, 'flush-mode');

  if (skipped && mode && mode.reason !== 'transaction') {
    const narrator = new Narrator(index, skipped);
    const message = sentences(
      say`this commit skips its flush, so ${whatWasLost(write, narrator)} on ${narrator.line(write.since)} is never written`,
      whatSetFlushMode(mode, narrator),
    );
    return { kind: 'flush-skipped', step: skipped, message };
  }

  const narrator = new Narrator(index, write.since);
  const lost = (reason: Phrase, circumstance?: Finding['circumstance']): Finding => ({
    kind: 'change-not-written',
    ...(circumstance && { circumstance }),
    step: write.since,
    message: sentences(say`${whatWasLost(write, narrator)} is never written`, reason),
  });
  if (skipped)
    return lost(
      say`the transaction is read-only, so its commit ${narrator.link('does not flush', skipped)}`,
      'read-only',
    );
  if (flush) return lost(whyFlushMissedIt(write, flush, narrator));
  if (end.kind === 'session-clear')
    return lost(say`${narrator.line(end)} clears the session before any flush`, 'cleared');
  return lost(
    say`no transaction commits on its session after this line, and ${narrator.link('the session closes', end)} without a flush`,
  );
}

function whatWasLost({ action, object }: PendingWrite, narrator: Narrator): Phrase {
  const name = narrator.object(object.ref);
  if (action !== 'update') return say`the ${code(action)} of ${name}`;
  return say`the change to ${listOf(changedProperties(object).map(code))} of ${name}`;
}

function whyFlushMissedIt({ since }: PendingWrite, flush: EventOf<'flush'>, narrator: Narrator): Phrase {
  const link = narrator.link('the flush', flush);
  if (narrator.index.enclosing(since, 'flush') === flush)
    return say`it was made during ${link}, after the object had been checked, and no other flush follows`;
  return since.kind === 'change' && !since.tracked
    ? say`it went past the setter, so GORM did not mark the object dirty and ${link} passed it by`
    : say`GORM did not mark the object dirty, so ${link} passed it by`;
}
