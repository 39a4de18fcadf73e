import type { ErrorImage, EventOf, TraceEvent } from '../events.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import { summarizeThreadStep } from '../threads/explain.ts';
import { isRollbackToSavepoint, isSavepoint } from './why-savepoint.ts';
import { counted, objectNameAt, simpleName, valueText } from './names.ts';
import { code, listOf, say, type Phrase } from './phrase.ts';

/** One event in one line: a word for what kind of thing happened, and then what it happened to. */
export interface Summary {
  readonly tag: string;
  readonly detail: Phrase;
}

const FLUSH_TRIGGERS: Record<EventOf<'flush'>['trigger'], Phrase> = {
  commit: say`before the commit`,
  code: say`asked for by the code`,
  save: say`by ${code('save(flush: true)')}`,
  delete: say`by ${code('delete(flush: true)')}`,
  query: say`before a query`,
  'request-end': say`at the end of the request`,
};

const LOAD_SOURCES: Record<EventOf<'load'>['from'], string> = {
  row: 'from its row',
  'identity-map': 'as the session already has it',
  proxy: 'as a proxy',
};

/** By SQLSTATE. */
const REFUSALS: Record<string, string> = {
  '23502': 'breaks a not-null constraint',
  '23503': 'breaks a foreign key',
  '23505': 'breaks a unique key',
};

export function summarize(event: TraceEvent, index: TraceIndex): Summary {
  const name = (ref: number): string => objectNameAt(ref, event, index);
  const line = (tag: string, detail: Phrase): Summary => ({ tag, detail });

  switch (event.kind) {
    case 'thread':
      return summarizeThreadStep(event, index);
    case 'startup':
      return line('startup', say`${event.name}`);
    case 'request':
      return line(event.method, say`${event.url}`);
    case 'route': {
      const variables = Object.entries(event.variables).map(([key, value]) => code(`${key}=${value}`));
      return line(
        'mapping',
        say`${code(event.pattern)}${variables.length > 0 ? say` with ${listOf(variables)}` : ''}`,
      );
    }
    case 'view':
      return line(event.role, say`${event.name}`);
    case 'action':
      return line('action', say`${event.controller}.${event.action}`);
    case 'response':
      return line(String(event.status), responseDetail(event));
    case 'test':
      return line('test', say`${simpleName(event.specification)}: ${event.name}`);
    case 'test-result':
      return line(event.outcome, say`${event.exception ? simpleName(event.exception.class) : 'the test'}`);
    case 'log':
      return line(event.level, code(event.text));
    case 'binding':
      return line(
        'binding',
        say`${event.target}${event.via === 'bindData' ? say` by ${code('bindData')}` : ''}`,
      );
    case 'bind':
      return bindSummary(event, index);
    case 'validate': {
      const errors = event.errors.map(errorName);
      const target = event.object === null ? event.target : name(event.object);
      return errors.length === 0
        ? line('valid', say`${target}`)
        : line('invalid', say`${target}: ${listOf(errors)}`);
    }
    case 'reject':
      return line('reject', say`${name(event.object)}: ${errorName(event.error)}`);
    case 'errors-read':
      return line('errors', say`of ${name(event.object)} are read`);
    case 'no-effect':
      return line('no effect', say`${code(event.declaration)} on ${event.name}`);
    case 'session-open':
      return line('open', say`session ${event.session}`);
    case 'session-close':
      return line('close', say`session ${event.session}`);
    case 'session-clear':
      return line('clear', say`session ${event.session}`);
    case 'flush-mode':
      return line('flush mode', say`${event.flushMode}`);
    case 'create':
      return line('new', say`${index.objectAt(event.object, event)?.entity ?? 'object'}`);
    case 'load':
      return line('load', say`${name(event.object)} ${LOAD_SOURCES[event.from]}`);
    case 'collection-load':
      return line(
        'load',
        say`${name(event.object)}: ${code(event.property)}, ${counted(event.size, 'member')}`,
      );
    case 'change': {
      const assignment = code(`${event.property} = ${valueText(event.to, event, index)}`);
      return line(changeTag(event, index), say`${name(event.object)}: ${assignment}`);
    }
    case 'operation':
      return line(
        event.operation === 'read-only' ? 'read-only' : `${event.operation}()`,
        say`${name(event.object)}`,
      );
    case 'cascade': {
      const path = say`${name(event.from)} → ${name(event.to)} along ${code(event.property)}`;
      return line(event.followed ? 'cascade' : 'no cascade', say`${event.operation}: ${path}`);
    }
    case 'queue': {
      const property = event.property === null ? '' : say`: ${code(event.property)}`;
      return line('queue', say`${event.action.replace('-', ' ')} of ${name(event.object)}${property}`);
    }
    case 'flush':
      return line(
        'flush',
        say`${FLUSH_TRIGGERS[event.trigger]} · checks ${counted(event.checked, 'object')}`,
      );
    case 'flush-skipped':
      return line('no flush', say`the flush mode is MANUAL`);
    case 'statement':
      if (isSavepoint(event)) return line('savepoint', say`in transaction ${String(event.transaction)}`);
      if (isRollbackToSavepoint(event))
        return line('rollback', say`to the savepoint · ${counted(event.changes.length, 'row')} undone`);
      return line(event.verb === 'other' ? 'sql' : event.verb, statementDetail(event));
    case 'stale':
      return line(
        'stale',
        say`${name(event.object)}: wanted version ${event.wanted}, found ${event.found ?? 'no row'}`,
      );
    case 'begin':
      return line(
        'begin',
        say`${event.name} · transaction ${event.transaction}${event.readOnly ? ', read-only' : ''}`,
      );
    case 'join':
      return line('join', say`${event.name} · transaction ${event.transaction}`);
    case 'doom':
      return line('doomed', say`transaction ${event.transaction} can only roll back`);
    case 'suspend':
    case 'resume':
    case 'commit':
    case 'rollback':
      return line(event.kind, say`transaction ${event.transaction}`);
    case 'throw':
    case 'catch':
      return line(event.kind, say`${simpleName(event.exception.class)}`);
  }
}

function changeTag(change: EventOf<'change'>, index: TraceIndex): string {
  if (index.objectAt(change.object, change)?.status !== 'managed') return 'set';
  return change.tracked ? 'dirty' : 'untracked';
}

function bindSummary(bind: EventOf<'bind'>, index: TraceIndex): Summary {
  const given = say`${code(bind.parameter)} ${code(valueText(bind.raw, bind, index))}`;
  if (bind.value) return { tag: 'bind', detail: say`${given} → ${code(valueText(bind.value, bind, index))}` };
  return { tag: bind.outcome, detail: say`${given}: ${bind.code ?? bind.steps.at(-1) ?? ''}` };
}

function errorName(error: ErrorImage): Phrase {
  return code(error.field ? `${error.field}: ${error.code}` : error.code);
}

function statementDetail({ verb, table, sql, count, error }: EventOf<'statement'>): Phrase {
  if (verb === 'nextval') return say`an id from the sequence`;
  if (!error && table !== null && /^select count\([^,]*\) from (?!.*group by)/i.test(sql))
    return say`${table} · a count`;
  const result = error ? (REFUSALS[error.code] ?? `failed (${error.code})`) : counted(count ?? 0, 'row');
  return table === null ? say`${result}` : say`${table} · ${result}`;
}

function responseDetail({ exception, location, body }: EventOf<'response'>): Phrase {
  const [outermost] = exception ?? [];
  if (outermost) return say`${simpleName(outermost.class)}`;
  if (location !== null) return say`redirect to ${location}`;
  return body ? say`response` : say`empty response`;
}
