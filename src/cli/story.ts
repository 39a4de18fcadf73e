import type { EventKind, EventOf, TraceEvent } from '../../runtime/trace/events.ts';
import { hasOwnName, requestLine } from '../../runtime/trace/explain/names.ts';
import { plainText } from '../../runtime/trace/explain/phrase.ts';
import { sqlWithValues } from '../../runtime/trace/explain/sql-text.ts';
import { summarize } from '../../runtime/trace/explain/summary.ts';
import { why } from '../../runtime/trace/explain/why.ts';
import type { Note } from '../../runtime/trace/notes/note.ts';
import { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import type { Trace } from '../../runtime/trace/trace.ts';
import { lessonPath } from '../site/page-data.ts';
import { lessonOnNote } from '../tutorial/note-lessons.ts';
import { ownLessonSlugs } from './own-course.ts';

/** Bookkeeping that a person can do without. `--trace` has it all. */
const LEFT_OUT: ReadonlySet<EventKind> = new Set(['session-open', 'session-close', 'create', 'errors-read']);
const EXPLAINED: ReadonlySet<EventKind> = new Set([
  'statement',
  'flush-skipped',
  'stale',
  'doom',
  'rollback',
]);
const MOST_BODY_LINES = 12;

/** Tells what each request and test did, step by step, with the reason for each write and each rollback. */
export function storyOf(trace: Trace, notes: readonly Note[]): string {
  const index = new TraceIndex(trace);
  const warnings = index.ofKind('log').filter((event) => event.id < (index.opening?.id ?? Infinity));
  const stories = actsOf(index).map((act) => {
    const isShared = act.some(({ thread }) => thread !== act[0]?.thread);
    const steps = act.flatMap((event) => {
      const margin = isShared ? `thread ${event.thread} │ ` : '';
      return linesOf(event, index).map((line) => margin + line);
    });
    const own = notes.filter((note) => act.includes(index.event(note.request)));
    return [...steps, ...own.flatMap(noteLines)].join('\n');
  });
  return [...warnings.map(({ level, text }) => `${level}: ${text}`), ...stories]
    .map((text) => `${text}\n`)
    .join('\n');
}

/** The steps of each request or test. Those that overlap are told together, in the order in which it happened. */
function actsOf(index: TraceIndex): TraceEvent[][] {
  const acts: TraceEvent[][] = [];
  let underWay = 0;
  for (const event of index.events) {
    if ((event.kind === 'request' || event.kind === 'test') && underWay++ === 0) acts.push([]);
    if (event.kind === 'request' && !index.responseTo(event)) underWay--;
    if (event.kind === 'response' || event.kind === 'test-result') underWay--;
    if (!LEFT_OUT.has(event.kind)) acts.at(-1)?.push(event);
  }
  return acts;
}

function noteLines(note: Note): string[] {
  const lesson = ownLessonSlugs().find((slug) => slug === lessonOnNote(note));
  return [
    `  Why not? ${note.at.file}:${note.at.line}: ${plainText(note.message)} [${note.kind}]`,
    ...(lesson ? [`      Lesson: ${lessonPath({ slug: lesson })}`] : []),
  ];
}

function linesOf(event: TraceEvent, index: TraceIndex): string[] {
  if (event.kind === 'request') {
    const line = requestLine(event);
    return [hasOwnName(event) ? `${line}  # ${event.name}` : line];
  }
  const indent = '  '.repeat(index.spansAround(event).length);
  const { tag, detail } = summarize(event, index);
  const place =
    event.at && event.kind !== 'response' ? `  (${event.at.file.replace(/.*\//, '')}:${event.at.line})` : '';
  const details = [...detailsOf(event), ...reasonFor(event, index)];
  return [`${indent}${tag} ${plainText(detail)}${place}`, ...details.map((line) => `${indent}    ${line}`)];
}

function detailsOf(event: TraceEvent): string[] {
  if (event.kind === 'statement') return event.verb === 'nextval' ? [] : [sqlWithValues(event)];
  if (event.kind === 'test-result') return event.exception?.message?.trimEnd().split('\n') ?? [];
  return event.kind === 'response' ? responseLines(event) : [];
}

function responseLines({ body, exception }: EventOf<'response'>): string[] {
  const lines = body ? body.split(/\r?\n/) : [];
  const rest = lines.length - MOST_BODY_LINES;
  return [
    ...lines.slice(0, MOST_BODY_LINES),
    ...(rest > 0 ? [`… and ${rest} more lines`] : []),
    ...(exception ?? []).flatMap((cause, depth) =>
      `${depth > 0 ? 'Caused by ' : ''}${cause.class}: ${cause.message}`.split('\n'),
    ),
  ];
}

function reasonFor(event: TraceEvent, index: TraceIndex): string[] {
  const isRead = event.kind === 'statement' && (event.verb === 'select' || event.verb === 'nextval');
  const reason = EXPLAINED.has(event.kind) && !isRead ? why(event, index) : undefined;
  return reason?.length ? [`Why? ${plainText(reason)}`] : [];
}
