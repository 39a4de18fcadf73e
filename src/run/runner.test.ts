import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PATIENCE_MS, Watchdog } from './runner.ts';

const thread = (run) => ({ run, terminate: vi.fn() });
const healthy = () => thread(async () => 'a result');

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test.each([
  { fate: 'hangs', run: () => new Promise(() => undefined), kind: 'limit' },
  { fate: 'dies', run: () => Promise.reject(new Error('Out of memory')), kind: 'internal' },
])('a thread that $fate is replaced, and only a second one in a row is reported', async ({ run, kind }) => {
  const broken = thread(run);
  const threads = [broken, broken, broken, healthy()];
  const watchdog = await Watchdog.start(async () => threads.shift());

  const results = [watchdog.run({}, {}), watchdog.run({}, {})];
  await vi.advanceTimersByTimeAsync(3 * PATIENCE_MS);
  expect((await results[0]).trace.faults).toMatchObject([{ kind }]);
  expect(await results[1]).toBe('a result');
  expect(broken.terminate).toHaveBeenCalledTimes(3);
});

test('a healthy thread is kept', async () => {
  const kept = healthy();
  const watchdog = await Watchdog.start(async () => kept);
  await watchdog.run({}, {});
  await vi.advanceTimersByTimeAsync(2 * PATIENCE_MS);
  expect(kept.terminate).not.toHaveBeenCalled();
});

test('a replacement that cannot start fails the run', async () => {
  const dead = thread(() => Promise.reject(new Error('Crashed')));
  const watchdog = await Watchdog.start(
    vi.fn().mockResolvedValueOnce(dead).mockRejectedValue(new Error('Offline')),
  );
  await expect(watchdog.run({}, {})).rejects.toThrow('Offline');
});
