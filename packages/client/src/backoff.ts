import type { AuthError } from './auth-error.js';
import { ignore, inBackground } from './timing.js';

const MAX_BACKOFF_MS = 10_000;
const MAX_RETRY_AFTER_SECONDS = 3600;

interface Backoff {
  /** Waits out the pause after a failure. Rather than wait long, it throws that failure again. */
  wait(): Promise<void>;
  /** Starts a pause, and calls `retry` after it. */
  fail(error: AuthError): void;
  /** Ends a pause that the server did not ask for. */
  hurry(): void;
  reset(): void;
}

export function createBackoff(retry: () => Promise<unknown>): Backoff {
  let failures = 0;
  let pause: { error: AuthError; endsAt: number } | undefined;
  let cancelRetry = ignore;
  let wake = ignore;

  function endPause(): void {
    pause = undefined;
    cancelRetry();
    wake();
  }

  function resume(): Promise<unknown> {
    endPause();
    return retry();
  }

  return {
    async wait() {
      if (!pause) return;
      const left = pause.endsAt - performance.now();
      if (left > MAX_BACKOFF_MS) throw pause.error;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(endPause, left);
        wake = () => resolve(clearTimeout(timer));
      });
    },
    fail(error) {
      const backoff = Math.min(MAX_BACKOFF_MS, 500 * 2 ** failures++) * (0.5 + Math.random() / 2);
      const asked = Math.min(error.retryAfter ?? 0, MAX_RETRY_AFTER_SECONDS) * 1000 * (1 + Math.random() / 4);
      const ms = Math.max(backoff, asked);
      pause = { error, endsAt: performance.now() + ms };
      cancelRetry();
      cancelRetry = inBackground(ms, resume);
    },
    hurry() {
      if (pause && !pause.error.retryAfter) resume().catch(ignore);
    },
    reset() {
      failures = 0;
      endPause();
    },
  };
}
