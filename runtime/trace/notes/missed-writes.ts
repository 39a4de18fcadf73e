import type { EventOf } from '../events.ts';
import { Narrator } from '../explain/narrator.ts';
import { code, say, sentences } from '../explain/phrase.ts';
import type { ObjectImage, ValueImage } from '../images.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import type { Finding } from './note.ts';
import { changedProperties, PendingWrites, type PendingWrite } from './pending-writes.ts';
import { columnOf, QueryShape } from './query-shape.ts';

/** A loop that queries as it saves would otherwise compare each query with each object. */
const MOST_COMPARISONS = 200_000;

/** Queries whose answer would be another if the session had flushed first. */
export function missedWrites(index: TraceIndex): Finding[] {
  const pending = new PendingWrites(index);
  const tables = tablesOfEntities(index);
  const openSessions = new Map<number, number[]>();
  const findings: Finding[] = [];
  let comparisons = 0;

  for (const event of index.events) {
    const sessions = openSessions.get(event.thread) ?? [];
    if (event.kind === 'session-open') openSessions.set(event.thread, [...sessions, event.session]);
    if (event.kind === 'session-close')
      openSessions.set(
        event.thread,
        sessions.filter((session) => session !== event.session),
      );

    if (event.kind === 'statement' && comparisons < MOST_COMPARISONS && isQuery(event, index)) {
      const query = new QueryShape(event);
      const writes = pending.of(pending.sessionOf(event.transaction) ?? sessions.at(-1));
      comparisons += writes.size;
      const missed = [...writes.values()].find(
        (write) =>
          (tables.get(write.object.entity) ?? columnOf(write.object.entity)) === event.table &&
          wouldAlter(write, query, event, index),
      );
      if (missed) findings.push(explainMiss(event, missed, index));
    }
    pending.apply(event);
  }
  return findings;
}

/** A select of the program's own: not a lazy load, and not one that a flush or an operation needs. */
function isQuery(statement: EventOf<'statement'>, index: TraceIndex): boolean {
  return (
    statement.verb === 'select' &&
    statement.error === null &&
    !index.cause(statement, 'operation') &&
    !index.enclosing(statement, 'flush') &&
    index.effects(statement, 'collection-load').length === 0
  );
}

/** As the run's own writes show them. */
function tablesOfEntities(index: TraceIndex): Map<string, string | null> {
  const tables = new Map<string, string | null>();
  for (const action of index.ofKind('queue')) {
    const entity = action.property === null ? action.objects?.[0]?.entity : undefined;
    if (entity !== undefined && !tables.get(entity))
      tables.set(entity, index.effects(action, 'statement')[0]?.table ?? null);
  }
  return tables;
}

function wouldAlter(
  { action, object }: PendingWrite,
  query: QueryShape,
  at: EventOf<'statement'>,
  index: TraceIndex,
): boolean {
  const textOf = (value: ValueImage): string | null | undefined => {
    if (value.kind === 'object') return index.objectAt(value.ref, at)?.key;
    if (value.kind === 'null') return null;
    return 'text' in value ? value.text : undefined;
  };
  const rowOf = (
    { key, properties }: ObjectImage,
    when: 'now' | 'stored',
  ): Map<string, string | null | undefined> => {
    const cells = properties.flatMap(({ name, value, stored = value }) => {
      const text = textOf(when === 'now' ? value : stored);
      return [[columnOf(name), text] as const, [`${columnOf(name)}_id`, text] as const];
    });
    return new Map([['id', key], ...cells]);
  };

  if (action === 'insert') return query.mayMatch(rowOf(object, 'now'));
  if (action === 'delete') return at.count !== 0 && query.mayMatch(rowOf(object, 'stored'));
  return (
    changedProperties(object).some((name) => query.dependsOn(columnOf(name))) &&
    (query.mayMatch(rowOf(object, 'now')) || query.mayMatch(rowOf(object, 'stored')))
  );
}

function explainMiss(query: EventOf<'statement'>, write: PendingWrite, index: TraceIndex): Finding {
  const narrator = new Narrator(index, query);
  const message = sentences(
    say`this query does not see the ${code(write.action)} of ${narrator.object(write.object.ref)} that ${narrator.line(write.since)} asked for`,
    say`that write still waits in the session, and nothing flushes before the query`,
  );
  return { kind: 'query-missed-writes', step: query, message };
}
