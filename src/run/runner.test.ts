import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PATIENCE_MS, Watchdog } from './runner.ts';

const thread = (run) => ({ run, terminate: vi.fn() });
const healthy = () => thread(async () => 'a result');

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test.each([
  { fate: 'hangs', run: () => new Promise(() => undefined), kind: 'limit' },
  { fate: 'dies', run: () => Promise.reject(new Error('Out of memory')), kind: 'internal' },
])('a thread that $fate is reported and replaced', async ({ run, kind }) => {
  const broken = thread(run);
  const watchdog = await Watchdog.start(vi.fn().mockResolvedValueOnce(broken).mockResolvedValue(healthy()));

  const result = watchdog.run({}, {});
  await vi.advanceTimersByTimeAsync(PATIENCE_MS);
  expect((await result).trace.faults).toMatchObject([{ kind }]);
  expect(broken.terminate).toHaveBeenCalledOnce();
  expect(await watchdog.run({}, {})).toBe('a result');
});

test('a healthy thread is kept', async () => {
  const kept = healthy();
  const watchdog = await Watchdog.start(async () => kept);
  await watchdog.run({}, {});
  await vi.advanceTimersByTimeAsync(2 * PATIENCE_MS);
  expect(kept.terminate).not.toHaveBeenCalled();
});

test('a replacement that cannot start fails the next run', async () => {
  const dead = thread(() => Promise.reject(new Error('Crashed')));
  const watchdog = await Watchdog.start(
    vi.fn().mockResolvedValueOnce(dead).mockRejectedValue(new Error('Offline')),
  );
  await watchdog.run({}, {});
  await expect(watchdog.run({}, {})).rejects.toThrow('Offline');
});
