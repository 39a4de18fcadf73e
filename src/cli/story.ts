import type { EventKind, EventOf, TraceEvent } from '../../runtime/trace/events.ts';
import { plainText } from '../../runtime/trace/explain/phrase.ts';
import { sqlWithValues } from '../../runtime/trace/explain/sql-text.ts';
import { summarize } from '../../runtime/trace/explain/summary.ts';
import { why } from '../../runtime/trace/explain/why.ts';
import { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import type { Trace } from '../../runtime/trace/trace.ts';

/** Bookkeeping that a person can do without. `--trace` has it all. */
const LEFT_OUT: ReadonlySet<EventKind> = new Set(['session-open', 'session-close', 'create']);
const EXPLAINED: ReadonlySet<EventKind> = new Set([
  'statement',
  'flush-skipped',
  'stale',
  'doom',
  'rollback',
]);
const MOST_BODY_LINES = 12;

/** Tells what each request did, step by step, with the reason for each write and each rollback. */
export function storyOf(trace: Trace): string {
  const index = new TraceIndex(trace);
  const stories = index.requests.map((request) => {
    const title = `${request.method} ${request.url}${request.name ? `  # ${request.name}` : ''}`;
    const steps = index.descendants(request).filter((event) => !LEFT_OUT.has(event.kind));
    return [title, ...steps.flatMap((event) => linesOf(event, index))].join('\n');
  });
  const warnings = index.ofKind('log').filter((event) => !index.enclosing(event, 'request'));
  return [...warnings.map(({ level, text }) => `${level}: ${text}`), ...stories]
    .map((text) => `${text}\n`)
    .join('\n');
}

function linesOf(event: TraceEvent, index: TraceIndex): string[] {
  const indent = '  '.repeat(index.spansAround(event).length);
  const { tag, detail } = summarize(event, index);
  const place =
    event.at && event.kind !== 'response' ? `  (${event.at.file.replace(/.*\//, '')}:${event.at.line})` : '';
  const notes = [...detailsOf(event), ...reasonFor(event, index)];
  return [`${indent}${tag} ${plainText(detail)}${place}`, ...notes.map((note) => `${indent}    ${note}`)];
}

function detailsOf(event: TraceEvent): string[] {
  if (event.kind === 'statement') return event.verb === 'nextval' ? [] : [sqlWithValues(event)];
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
