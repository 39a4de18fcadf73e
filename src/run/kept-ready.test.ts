import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { keptReady } from './kept-ready.ts';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => vi.useRealTimers());

function runtimeTaking(milliseconds) {
  const calls = [];
  const runtime = keptReady({
    run(project) {
      calls.push(project);
      vi.advanceTimersByTime(milliseconds);
      return `result of ${project}`;
    },
    tidy: () => calls.push('tidy'),
    forgetSchema: () => undefined,
  });
  return { calls, runtime };
}

test('the newest project is rehearsed a few times, and after that runs are only tidied away', () => {
  const { calls, runtime } = runtimeTaking(0);
  runtime.run('first');
  expect(runtime.run('second')).toBe('result of second');
  vi.runAllTimers();
  runtime.run('third');
  vi.runAllTimers();
  expect(calls).toEqual(['first', ...Array(5).fill('second'), 'tidy', 'third', 'tidy']);
});

test('a long run is not rehearsed', () => {
  const { calls, runtime } = runtimeTaking(2000);
  runtime.run('slow');
  vi.runAllTimers();
  expect(calls).toEqual(['slow', 'tidy']);
});
