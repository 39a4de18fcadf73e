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

const runsOf = (calls) => calls.filter((call) => call !== 'tidy');

test('the newest project is rehearsed for a while, and after that runs are only tidied away', () => {
  const { calls, runtime } = runtimeTaking(0);
  runtime.run('first');
  expect(runtime.run('second')).toBe('result of second');
  vi.runAllTimers();
  expect(runsOf(calls.splice(0))).toEqual(['first', ...Array(16).fill('second')]);

  runtime.run('third');
  vi.runAllTimers();
  expect(calls).toEqual(['third', 'tidy']);
});

test('a long run is not rehearsed', () => {
  const { calls, runtime } = runtimeTaking(3000);
  runtime.run('slow');
  vi.runAllTimers();
  expect(calls).toEqual(['slow', 'tidy']);
});

test('a first run may be slow only because it is the first, so it is tried once more', () => {
  const { calls, runtime } = runtimeTaking(1000);
  runtime.run('cold');
  vi.runAllTimers();
  expect(runsOf(calls)).toEqual(['cold', 'cold']);
});
