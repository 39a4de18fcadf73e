import type { TraceEvent } from '../../../runtime/trace/events.ts';
import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';
import { toneOf } from '../event-tone.ts';
import { signature } from './signature.ts';

const SHORTEST_LOOP = 8;
const FIRST_ROUNDS = 2;

/** The middle rounds of loops: steps that one line makes over and over in one request. */
export function repeatedSteps(index: TraceIndex): ReadonlySet<TraceEvent> {
  const groups = new Map<string, TraceEvent[]>();

  for (const span of [...index.ofKind('startup'), ...index.scenes]) {
    for (const event of index.descendants(span)) {
      // A round that fails is not like the ones that did not.
      const key = `${span.id} ${event.at?.file}:${event.at?.line} ${signature(event)} ${toneOf(event) === 'failed'}`;
      const group = groups.get(key) ?? [];
      group.push(event);
      groups.set(key, group);
    }
  }
  const loops = [...groups.values()].filter((group) => group.length >= SHORTEST_LOOP);
  return new Set(loops.flatMap((rounds) => rounds.slice(FIRST_ROUNDS, -1)));
}
