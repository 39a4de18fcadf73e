import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { GuessBrake } from './guess-brake.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('one network gets 20 wrong codes and then one a second, and a right one waits its turn', async () => {
  const brake = new GuessBrake();
  const wrong = vi.fn(async () => undefined);
  for (let host = 0; host < 25; host++) void brake.attempt(`2001:db8::${host}`, wrong);
  const right = vi.fn(async () => 'room');
  const found = brake.attempt('2001:db8:0:0:1::1', right);

  await vi.advanceTimersByTimeAsync(2000);
  expect([wrong.mock.calls.length, right.mock.calls.length]).toEqual([22, 0]);
  await vi.advanceTimersByTimeAsync(4000);
  expect(await found).toBe('room');
});

test('a line that is too long is told what to do instead', async () => {
  const brake = new GuessBrake();
  const attempts = Promise.allSettled(
    Array.from({ length: 40 }, () => brake.attempt('10.0.0.1', async () => undefined)),
  );
  await vi.advanceTimersByTimeAsync(10_000);
  expect((await attempts).at(-1).reason.message).toContain('Scan the QR code');
});
