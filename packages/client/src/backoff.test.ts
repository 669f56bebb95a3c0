import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { unavailable } from './auth-error.js';
import { createBackoff } from './backoff.js';
import { createAuthClient } from './client.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function pauses(count, extras = {}) {
  const backoff = createBackoff(async () => {});
  return Array.from({ length: count }, () => {
    const start = performance.now();
    backoff.fail(unavailable(extras));
    vi.runOnlyPendingTimers();
    return performance.now() - start;
  });
}

test('pauses double up to ten seconds, and differ between clients', () => {
  const first = pauses(8);
  for (const [n, ceiling] of [500, 1000, 2000, 4000, 8000, 10_000, 10_000, 10_000].entries()) {
    expect(first[n]).toBeGreaterThanOrEqual(ceiling / 2);
    expect(first[n]).toBeLessThanOrEqual(ceiling);
  }
  expect(pauses(8)).not.toEqual(first);
});

test('Retry-After is honoured, and an absurd one overflows no timer', () => {
  expect(pauses(1, { retryAfter: 45 })[0]).toBeGreaterThanOrEqual(45_000);
  expect(pauses(1, { retryAfter: 1e12 })[0]).toBeGreaterThanOrEqual(3_600_000);
});

test('coming online ends a pause, unless the server asked for it', () => {
  const retry = vi.fn(async () => {});
  const backoff = createBackoff(retry);
  backoff.fail(unavailable({ retryAfter: 45 }));
  backoff.hurry();
  expect(retry).not.toHaveBeenCalled();
  backoff.fail(unavailable({}));
  backoff.hurry();
  expect(retry).toHaveBeenCalledOnce();
});

test('an idle client sends nothing', async () => {
  const fetch = vi.fn(async () =>
    Response.json({ accessToken: 'a', refreshToken: 'r', expiresIn: 900, user: { id: '1' } }),
  );
  const auth = createAuthClient({ baseUrl: 'http://auth.test', fetch });
  await auth.login({ email: 'someone@example.com', password: 'unchecked' });
  await vi.advanceTimersByTimeAsync(30 * 86_400_000);
  expect(fetch).toHaveBeenCalledOnce();
});
