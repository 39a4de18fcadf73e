import type { ThreadStep } from '../../runtime/trace/threads/steps.ts';
import type { Tone } from '../ui/tone.ts';

export function toneOfThreadStep(step: ThreadStep): Tone {
  const hasFailed = step.is === 'deadlock' || (step.is === 'wake' && step.outcome !== 'free');
  return hasFailed ? 'failed' : 'neutral';
}
