import type { EventOf, TraceEvent } from '../events.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import { whyThreadStep } from '../threads/explain.ts';
import { simpleName } from './names.ts';
import { Narrator } from './narrator.ts';
import { code, say, sentences, type Phrase } from './phrase.ts';
import { whyAsked, whyBinding, whyBound, whyChanged } from './why-changed.ts';
import {
  whatDoomed,
  whatRejectionDoes,
  whatSetFlushMode,
  whatThrew,
  whyFlushSkipped,
  whyInvalid,
  whyNoEffect,
  whyRolledBack,
  whyStale,
  whyThrown,
} from './why-failed.ts';
import { whySavepoint } from './why-savepoint.ts';
import { whyAlreadyLoaded, whyFilled } from './why-read.ts';
import { whyCascaded, whyFlushed, whyQueued, whyStatement } from './why-written.ts';

/** One or two sentences on why an event happened, made from its causes; none where it speaks for itself. */
export function why(event: TraceEvent, index: TraceIndex): Phrase | undefined {
  const narrator = new Narrator(index, event);

  switch (event.kind) {
    case 'statement':
      return whySavepoint(event, narrator) ?? whyStatement(event, narrator);
    case 'flush':
      return sentences(whyFlushed(event, narrator), whatFlushFound(event, index));
    case 'flush-skipped':
      return whyFlushSkipped(event, narrator);
    case 'flush-mode':
      return sentences(whatSetFlushMode(event, narrator));
    case 'queue':
      return sentences(whyQueued(event, narrator));
    case 'cascade':
      return whyCascaded(event, narrator);
    case 'operation':
      return whyAsked(event, narrator);
    case 'bind':
      return whyBound(event, narrator);
    case 'binding':
      return whyBinding(event, narrator);
    case 'collection-load':
      return whyFilled(event, narrator);
    case 'change':
      return whyChanged(event, narrator);
    case 'load':
      return whyAlreadyLoaded(event, narrator);
    case 'validate':
      return event.errors.length > 0 ? whyInvalid(event, narrator) : undefined;
    case 'reject':
      return whatRejectionDoes(event, narrator);
    case 'stale':
      return whyStale(event, narrator);
    case 'join':
      return whyJoined(event, narrator);
    case 'suspend':
      return sentences(
        say`the block on ${narrator.place(event)} must run outside transaction ${event.transaction}`,
        say`that one waits, and whatever it has written stays uncommitted`,
      );
    case 'no-effect':
      return sentences(whyNoEffect(event));
    case 'doom':
      return sentences(whatDoomed(event, narrator));
    case 'commit':
      return whyCommitted(event, narrator);
    case 'rollback':
      return whyRolledBack(event, narrator);
    case 'session-clear':
      return whyCleared(event, narrator);
    case 'thread':
      return whyThreadStep(event, narrator);
    case 'throw':
      return whyThrown(event, narrator);
    case 'catch':
    case 'test-result':
    case 'response': {
      const thrown = index.cause(event, 'throw');
      const fate = event.kind === 'catch' ? say`this ${code('catch')} takes it` : 'nothing caught it';
      return thrown && sentences(say`${whatThrew(thrown, narrator)}, and ${fate}`);
    }
    default:
      return undefined;
  }
}

function whatFlushFound(flush: EventOf<'flush'>, index: TraceIndex): Phrase | undefined {
  const isIdle = index.children(flush).every(({ kind }) => kind === 'cascade');
  return isIdle ? say`this one finds nothing to write` : undefined;
}

function whyJoined(join: EventOf<'join'>, narrator: Narrator): Phrase {
  const running = narrator.link(`transaction ${join.transaction}`, narrator.index.enclosing(join, 'begin'));
  return sentences(
    say`${running} is already running, and ${code(simpleName(join.name))} has propagation ${join.propagation}`,
    join.propagation === 'NESTED'
      ? say`it takes part, and can roll back to a savepoint of its own`
      : say`both now commit or roll back as one`,
  );
}

function whyCommitted(commit: EventOf<'commit'>, narrator: Narrator): Phrase | undefined {
  const begin = narrator.index.enclosing(commit, 'begin');
  if (!begin) return undefined;
  const wrote = narrator.index
    .descendants(begin)
    .some(
      (event) =>
        event.kind === 'statement' && event.transaction === commit.transaction && event.changes.length > 0,
    );
  const block = code(simpleName(begin.name));
  const last = narrator.index
    .descendants(begin)
    .findLast(({ id, kind }) => id < commit.id && (kind === 'throw' || kind === 'catch'));
  const isEscaping = last?.kind === 'throw' && hasLeft(last, commit, narrator.index);
  return sentences(
    isEscaping
      ? say`${whatThrew(last, narrator)} out of ${block}, but under its rules that exception does not roll back`
      : say`${block} ${narrator.link('began the transaction', begin)} and has ended with nothing that calls for a rollback`,
    wrote ? say`from here on, everyone sees what it wrote` : say`it wrote nothing`,
  );
}

/** The exception is still on its way after the commit, and was not just swallowed by the framework. */
function hasLeft(thrown: TraceEvent, commit: TraceEvent, index: TraceIndex): boolean {
  const kinds = ['catch', 'throw', 'response', 'test-result', 'doom', 'rollback'] as const;
  return kinds.some((kind) => index.effects(thrown, kind).some(({ id }) => id > commit.id));
}

function whyCleared(clear: EventOf<'session-clear'>, narrator: Narrator): Phrase | undefined {
  const rollback = narrator.index.cause(clear, 'rollback');
  if (!rollback) return undefined;
  return sentences(
    say`${narrator.link('a rollback', rollback)} clears the session`,
    say`its objects are detached, and keep the values that the rows have lost`,
  );
}
