import type { Caller } from '../platform/http/caller.js';
import { enforce, type Limit, networkOf } from '../platform/rate-limits.js';
import type { Services } from '../services.js';

// Real tokens count against their session and only made-up ones against an address,
// so nothing that others do behind an office's address can stop a refresh.
const MADE_UP: Limit = { name: 'refresh-made-up', max: 100, seconds: 900 };
const PER_SESSION: Limit = { name: 'refresh-session', max: 300, seconds: 300 };
/** Counted in memory before the shared counter starts, so that an ordinary refresh is a single statement. */
const FREE_PER_INSTANCE = 1200;
const MAX_COUNTED_SESSIONS = 100_000;

export function limitMadeUpTokens({ limits }: Services, caller: Caller): Promise<void> {
  return enforce(limits, MADE_UP, networkOf(caller.address));
}

export function createSessionLimit({ clock, limits }: Services): (sessionId: string) => Promise<void> {
  const counts = new Map<string, number>();
  let windowEndsAt = 0;
  return async (sessionId) => {
    if (clock.now() >= windowEndsAt || counts.size >= MAX_COUNTED_SESSIONS) {
      counts.clear();
      windowEndsAt = clock.now() + PER_SESSION.seconds * 1000;
    }
    const count = (counts.get(sessionId) ?? 0) + 1;
    counts.set(sessionId, count);
    if (count > FREE_PER_INSTANCE) await enforce(limits, PER_SESSION, sessionId);
  };
}
