import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LiveRun, TYPING_PAUSE_MS } from './live-run.svelte.ts';

let runs;
let finished;

const runner = {
  run: (project) => new Promise((resolve, reject) => runs.push({ project, resolve, reject })),
};
const liveRun = (start = async () => runner) =>
  new LiveRun(start, {}, ({ project }) => finished.push(project));
const pause = () => vi.advanceTimersByTimeAsync(TYPING_PAUSE_MS);

beforeEach(() => {
  vi.useFakeTimers();
  runs = [];
  finished = [];
});
afterEach(() => vi.useRealTimers());

test('a burst of typing runs once', async () => {
  const live = liveRun();
  await live.start();
  for (const project of ['a', 'ab', 'abc']) {
    live.request({ project });
    await vi.advanceTimersByTimeAsync(TYPING_PAUSE_MS - 1);
  }
  expect(live.phase).toBe('typing');

  await pause();
  expect(runs.map(({ project }) => project)).toEqual(['abc']);
  expect(live.phase).toBe('running');
});

test('a result that comes after a newer edit is dropped, and only the newest edit runs next', async () => {
  const live = liveRun();
  await live.start();
  for (const project of ['slow', 'skipped', 'newest']) {
    live.request({ project });
    await pause();
  }
  runs[0].resolve({ checks: [] });
  await pause();
  expect(finished).toEqual([]);

  runs[1].resolve({ checks: [] });
  await pause();
  expect(finished).toEqual(['newest']);
  expect(live.phase).toBe('idle');
});

test('an edit made while Postgres is out of reach runs after a retry', async () => {
  const live = liveRun(vi.fn().mockRejectedValueOnce(new Error('Offline')).mockResolvedValue(runner));
  live.request({ project: 'edit' });
  await live.start();
  await pause();
  expect(live.engine).toEqual({ status: 'failed', message: 'Offline.' });

  void live.start();
  await pause();
  expect(runs.map(({ project }) => project)).toEqual(['edit']);
});

test('an edit is not lost when the runtime is', async () => {
  const live = liveRun();
  await live.start();
  live.request({ project: 'edit' });
  await pause();
  runs[0].reject(new Error('No worker'));
  await pause();
  expect(live.phase).toBe('failed');

  void live.start();
  await pause();
  expect(runs.map(({ project }) => project)).toEqual(['edit', 'edit']);
});
