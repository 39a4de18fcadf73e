import type { Suspension, Task } from '../../model/task.ts';

// Each Groovy call takes a dozen JavaScript frames, and a worker's stack is small. So every few calls,
// the task is handed up to the outermost call, which drives it from there on an almost empty stack.

export const FRAMES_PER_SEGMENT = 24;

class Segment implements Suspension {
  readonly reason = 'deep call';
  outcome: { value: unknown } | { error: unknown } = { value: undefined };

  constructor(readonly task: Task<unknown>) {}
}

export function* onFreshStack<T>(task: Task<T>): Task<T> {
  const segment = new Segment(task);
  yield segment;
  if ('error' in segment.outcome) throw segment.outcome.error;
  return segment.outcome.value as T;
}

/** Drives a task and the segments that it hands up. Other suspensions pass through, and so do errors thrown in. */
export function* withSegments<T>(task: Task<T>): Task<T> {
  const segments = [new Segment(task)];
  let injected: { error: unknown } | null = null;
  for (;;) {
    const segment = segments.at(-1) as Segment;
    let step: IteratorResult<Suspension, unknown>;
    try {
      step = injected ? segment.task.throw(injected.error) : segment.task.next();
    } catch (error) {
      if (segments.length === 1) throw error;
      segment.outcome = { error };
      segments.pop();
      continue;
    } finally {
      injected = null;
    }
    if (step.done) {
      if (segments.length === 1) return step.value as T;
      segment.outcome = { value: step.value };
      segments.pop();
    } else if (step.value instanceof Segment) segments.push(step.value);
    else injected = yield* passUp(step.value);
  }
}

function* passUp(suspension: Suspension): Task<{ error: unknown } | null> {
  try {
    yield suspension;
    return null;
  } catch (error) {
    return { error };
  }
}
