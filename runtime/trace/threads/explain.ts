import type { EventOf, TraceEvent } from '../events.ts';
import { valueText } from '../explain/names.ts';
import type { Narrator } from '../explain/narrator.ts';
import { code, listOf, say, sentences, type Phrase } from '../explain/phrase.ts';
import type { Summary } from '../explain/summary.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import { threadTitleAt } from './names.ts';
import type { Obstacle, ThreadStep, WaitEdge } from './steps.ts';
import { heldBy } from './waits.ts';

type StepOf<Is extends ThreadStep['is']> = Extract<ThreadStep, { is: Is }>;

export function summarizeThreadStep(event: EventOf<'thread'>, index: TraceIndex): Summary {
  const { step } = event;
  switch (step.is) {
    case 'start':
      return { tag: 'start', detail: say`thread ${step.key}, named ${code(step.name)}` };
    case 'end':
      return { tag: 'end', detail: say`of ${threadTitleAt(event.thread, event, index)}` };
    case 'wait':
      return {
        tag: step.obstacle.kind === 'time' ? 'sleep' : 'wait',
        detail: say`for ${step.obstacle.label}`,
      };
    case 'wake':
      return summarizeWake(step);
    case 'acquire':
      return { tag: 'take', detail: say`${step.label}` };
    case 'release':
    case 'signal':
      return { tag: step.is, detail: say`${step.label}` };
    case 'read':
    case 'write':
      return { tag: step.is, detail: code(`${step.label} = ${valueText(step.value, event, index)}`) };
    case 'deadlock':
    case 'stuck':
      return {
        tag: step.is,
        detail: listOf(step.edges.map(({ thread }) => say`${threadTitleAt(thread, event, index)}`)),
      };
  }
}

function summarizeWake({ obstacle, outcome }: StepOf<'wake'>): Summary {
  if (outcome === 'free')
    return {
      tag: 'wake',
      detail: say`after ${obstacle.kind === 'time' ? '' : 'waiting for '}${obstacle.label}`,
    };
  return { tag: outcome === 'timeout' ? 'time-out' : 'give up', detail: say`waiting for ${obstacle.label}` };
}

export function whyThreadStep(event: EventOf<'thread'>, narrator: Narrator): Phrase | undefined {
  const { step } = event;
  const { index } = narrator;
  const causes = event.causes.map((id) => index.event(id));
  switch (step.is) {
    case 'start':
      return sentences(
        say`a new thread has no session and no transaction`,
        say`it sees only what has been committed`,
      );
    case 'wait':
      return whyWaiting(event, step.obstacle, causes[0], narrator);
    case 'wake':
      return whyWoken(step, causes[1], narrator);
    case 'read':
      return whyRead(event, causes[0], narrator);
    case 'write':
      return sentences(
        say`there is one ${code(step.label)} for all threads, so each of them sees this value from now on`,
      );
    case 'release':
      return whyReleased(event, narrator);
    case 'deadlock':
      return sentences(
        describeWaits(step.edges, event, index),
        say`after a second Postgres finds the cycle, and fails the statement of ${threadTitleAt(event.thread, event, index)}`,
      );
    case 'stuck':
      return sentences(
        describeWaits(step.edges, event, index),
        say`${step.isForEver ? 'nothing has a time-out, so a real server would hang here' : 'the run reached a limit first'}`,
      );
    default:
      return undefined;
  }
}

function whyWaiting(
  event: TraceEvent,
  { kind, label, holders: [holder] }: Obstacle,
  taken: TraceEvent | undefined,
  narrator: Narrator,
): Phrase | undefined {
  if (holder === undefined || kind === 'thread' || kind === 'signal') return undefined;
  const who =
    holder === event.thread
      ? 'a suspended transaction of this same thread'
      : threadTitleAt(holder, event, narrator.index);
  const where = taken ? say` on ${narrator.line(taken)}` : say``;
  if (kind === 'monitor' || kind === 'lock')
    return sentences(say`${who} took ${label}${where}, and has not released it`);
  return sentences(
    kind === 'key'
      ? say`${who} has written the same value of ${label}${where}`
      : say`${who} locked ${label}${where}`,
    say`Postgres holds this statement back until that transaction commits or rolls back`,
  );
}

function whyWoken(
  { outcome, obstacle }: StepOf<'wake'>,
  cause: TraceEvent | undefined,
  narrator: Narrator,
): Phrase | undefined {
  if (outcome === 'timeout')
    return sentences(say`its time-out has passed on the run's clock, and nobody else could run`);
  if (!cause) return undefined;
  if (outcome === 'deadlock')
    return sentences(say`Postgres chose this statement to end ${narrator.link('the deadlock', cause)}`);
  const deeds: Partial<Record<string, string>> = {
    commit: 'committed',
    rollback: 'rolled back',
    statement: 'gave up its locks',
  };
  const deed =
    cause.kind === 'thread' && cause.step.is === 'end' ? 'ended' : (deeds[cause.kind] ?? 'made way');
  return sentences(
    say`${threadTitleAt(cause.thread, cause, narrator.index)} ${narrator.link(deed, cause)}`,
    obstacle.kind === 'row' ? say`the statement goes on with the row as it is now` : undefined,
  );
}

function whyRead(event: TraceEvent, write: TraceEvent | undefined, narrator: Narrator): Phrase | undefined {
  if (!write || write.thread === event.thread) return undefined;
  const who = threadTitleAt(write.thread, write, narrator.index);
  return sentences(say`all threads share this field, and ${who} wrote this value on ${narrator.line(write)}`);
}

/** The trap of a lock inside a transaction. */
function whyReleased(event: TraceEvent, narrator: Narrator): Phrase | undefined {
  const begin = narrator.index.enclosing(event, 'begin');
  if (!begin) return undefined;
  return sentences(
    say`${narrator.link('its transaction', begin)} is still open`,
    say`another thread can now come in, and read the rows as they were before`,
  );
}

export function describeWaits(edges: readonly WaitEdge[], event: TraceEvent, index: TraceIndex): Phrase {
  return listOf(
    edges.map(({ thread, obstacle }) => {
      const waiter = threadTitleAt(thread, event, index);
      const holders = heldBy(obstacle, event, index);
      return say`${waiter} waits for ${obstacle.label}${holders ? ` (held by ${holders})` : ''}`;
    }),
  );
}
