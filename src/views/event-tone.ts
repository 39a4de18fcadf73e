import type { EventOf, TraceEvent } from '../../runtime/trace/events.ts';
import { toneOfThreadStep } from '../threads/thread-tone.ts';
import type { Tone } from '../ui/tone.ts';

const BIND_TONES: Record<EventOf<'bind'>['outcome'], Tone> = {
  bound: 'done',
  skipped: 'neutral',
  failed: 'failed',
};

const TEST_TONES: Record<EventOf<'test-result'>['outcome'], Tone> = {
  passed: 'done',
  skipped: 'neutral',
  failed: 'failed',
};

export function toneOf(event: TraceEvent): Tone {
  switch (event.kind) {
    case 'change':
    case 'queue':
    case 'flush-skipped':
    case 'no-effect':
      return 'unwritten';
    case 'flush':
      return 'sql';
    case 'statement':
      return event.error ? 'failed' : 'sql';
    case 'begin':
    case 'join':
    case 'suspend':
    case 'resume':
      return 'transaction';
    case 'cascade':
      return 'cascade';
    case 'commit':
      return 'done';
    case 'reject':
    case 'stale':
    case 'doom':
    case 'rollback':
    case 'throw':
      return 'failed';
    case 'thread':
      return toneOfThreadStep(event.step);
    case 'bind':
      return BIND_TONES[event.outcome];
    case 'validate':
      return event.errors.length > 0 ? 'failed' : 'done';
    case 'test-result':
      return TEST_TONES[event.outcome];
    case 'response':
      return event.status >= 400 || event.exception ? 'failed' : 'done';
    default:
      return 'neutral';
  }
}
