import { createHash } from 'node:crypto';
import ipaddr from 'ipaddr.js';
import type pg from 'pg';
import { RateLimiterPostgres, type RateLimiterStoreAbstract } from 'rate-limiter-flexible';
import { ApiError } from './http/api-error.js';

/** At most `max` events in a window of `seconds`, which opens with the first. */
export interface Limit {
  name: string;
  max: number;
  seconds: number;
}

export interface Tally {
  count: number;
  exceeded: boolean;
  retryAfterSeconds: number;
}

export interface RateLimits {
  /** Adds to a counter that all instances share. A negative amount takes back. */
  add(limit: Limit, key: string, amount?: number): Promise<Tally>;
}

export const noRateLimits: RateLimits = { add: async () => ({ count: 0, exceeded: false, retryAfterSeconds: 0 }) };

export function createRateLimits(pool: pg.Pool): RateLimits {
  const counters = new Map<Limit, RateLimiterStoreAbstract>();

  function createCounter({ name, max, seconds }: Limit): RateLimiterStoreAbstract {
    return new RateLimiterPostgres({
      keyPrefix: `keyturn:${name}`,
      points: max,
      duration: seconds,
      // The library names its statements, which a transaction pooler may not carry.
      storeClient: { query: ({ text, values }: pg.QueryConfig) => pool.query(text, values) },
      storeType: 'pool',
      tableName: 'RateLimit',
      tableCreated: true,
      clearExpiredByTimeout: false,
    });
  }

  return {
    async add(limit, key, amount = 1) {
      const counter = counters.get(limit) ?? createCounter(limit);
      counters.set(limit, counter);
      // Hashed, so that a key has a fixed length and the store holds no email address.
      const hashed = createHash('sha256').update(key).digest('base64url');
      const { consumedPoints: count, msBeforeNext } = await counter.penalty(hashed, amount);
      return { count, exceeded: count > limit.max, retryAfterSeconds: Math.max(1, Math.ceil(msBeforeNext / 1000)) };
    },
  };
}

export function rateLimited({ retryAfterSeconds }: Pick<Tally, 'retryAfterSeconds'>): ApiError {
  const wait = retryAfterSeconds > 90 ? `${Math.ceil(retryAfterSeconds / 60)} minutes` : 'a minute';
  return new ApiError('rate_limited', `Too many attempts. Try again in ${wait}.`, { retryAfterSeconds });
}

export async function enforce(limits: RateLimits, limit: Limit, key: string): Promise<void> {
  const tally = await limits.add(limit, key);
  if (tally.exceeded) throw rateLimited(tally);
}

/** What limits count as one address. An IPv6 subscriber has a whole /64 to choose from. */
export function networkOf(address: string | null): string {
  if (!address || !ipaddr.IPv6.isValid(address)) return address ?? 'unknown';
  return ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':');
}
