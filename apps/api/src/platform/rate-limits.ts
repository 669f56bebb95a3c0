import type { Redis } from 'ioredis';
import ipaddr from 'ipaddr.js';
import type pg from 'pg';
import { RateLimiterPostgres, RateLimiterRedis, type RateLimiterRes } from 'rate-limiter-flexible';
import { Prisma } from '../generated/prisma/client.js';
import type { RunsSql } from './database/prepared.js';
import { sha256 } from './digest.js';
import { ApiError } from './http/api-error.js';

/** At most `max` events in a window of `seconds`, which opens with the first. */
export interface Limit {
  name: string;
  max: number;
  seconds: number;
}

export interface Tally {
  count: number;
  retryAfterSeconds: number;
}

/** Counters that all instances share. */
export interface RateLimits {
  add(limit: Limit, key: string): Promise<Tally>;
  /** Several at once, because a login looks at three before its hash and after. */
  peek(counters: [Limit, string][]): Promise<Tally[]>;
}

type Counter = RateLimiterPostgres | RateLimiterRedis;

function tallyOf(result: Pick<RateLimiterRes, 'consumedPoints' | 'msBeforeNext'> | null): Tally {
  const retryAfterSeconds = Math.max(1, Math.ceil((result?.msBeforeNext ?? 0) / 1000));
  return { count: result?.consumedPoints ?? 0, retryAfterSeconds };
}

export const noRateLimits: RateLimits = {
  add: async () => tallyOf(null),
  peek: async (counters) => counters.map(() => tallyOf(null)),
};

const prefixOf = (name: string): string => `keyturn:${name}`;

function createCounter({ name, max, seconds }: Limit, pool: pg.Pool, redis: Redis | undefined): Counter {
  const shape = { keyPrefix: prefixOf(name), points: max, duration: seconds };
  const inPostgres = new RateLimiterPostgres({
    ...shape,
    // The library names its statements, which a transaction pooler may not carry.
    storeClient: { query: ({ text, values }: pg.QueryConfig) => pool.query(text, values) },
    storeType: 'pool',
    tableName: 'RateLimit',
    tableCreated: true,
    clearExpiredByTimeout: false,
  });
  if (!redis) return inPostgres;
  return new RateLimiterRedis({
    ...shape,
    storeClient: redis,
    rejectIfRedisNotReady: true,
    insuranceLimiter: inPostgres,
  });
}

export function createRateLimits(pool: pg.Pool, statements: RunsSql, redis: Redis | undefined): RateLimits {
  const counters = new Map<string, Counter>();

  function counterFor(limit: Limit): Counter {
    const counter = counters.get(limit.name) ?? createCounter(limit, pool, redis);
    counters.set(limit.name, counter);
    return counter;
  }

  // Hashed, so that a key has a fixed length and the store holds no email address.
  const hashed = (key: string): string => sha256(key).toString('base64url');
  return {
    add: async (limit, key) => tallyOf(await counterFor(limit).penalty(hashed(key), 1)),
    async peek(wanted) {
      if (redis)
        return (await Promise.all(wanted.map(([limit, key]) => counterFor(limit).get(hashed(key))))).map(tallyOf);
      const keys = wanted.map(([limit, key]) => `${prefixOf(limit.name)}:${hashed(key)}`);
      const rows = await statements.$queryRaw<
        { key: string; consumedPoints: number; msBeforeNext: number }[]
      >(Prisma.sql`
        SELECT key, points AS "consumedPoints", (expire - ${Date.now()})::float8 AS "msBeforeNext" FROM "RateLimit" WHERE key = ANY(${keys})`);
      return keys.map((key) => tallyOf(rows.find((row) => row.key === key && row.msBeforeNext > 0) ?? null));
    },
  };
}

export function rateLimited({ retryAfterSeconds }: Tally): ApiError {
  const wait = retryAfterSeconds > 60 ? `${Math.ceil(retryAfterSeconds / 60)} minutes` : 'a minute';
  return new ApiError('rate_limited', `Too many attempts. Try again in ${wait}.`, { retryAfterSeconds });
}

/** Counts one event, and refuses it if it is one too many. */
export async function enforce(limits: RateLimits, limit: Limit, key: string): Promise<void> {
  const tally = await limits.add(limit, key);
  if (tally.count > limit.max) throw rateLimited(tally);
}

/** Runs `attempt` unless too many have failed, and counts it if it gives nothing. */
export async function limitFailures<Result>(
  limits: RateLimits,
  rules: Limit[],
  key: string,
  attempt: () => Promise<Result | undefined>,
): Promise<Result | undefined> {
  async function refuseIfUsedUp(): Promise<void> {
    for (const limit of rules) {
      const [tally] = await limits.peek([[limit, key]]);
      if (tally && tally.count >= limit.max) throw rateLimited(tally);
    }
  }

  await refuseIfUsedUp();
  const result = await attempt();
  // Attempts made at once all pass the first look. Past the limit they get one answer, right or wrong.
  if (result !== undefined) await refuseIfUsedUp();
  else for (const limit of rules) await enforce(limits, limit, key);
  return result;
}

/** What limits count as one address. An IPv6 subscriber has a whole /64 to choose from. */
export function networkOf(address: string | null): string {
  if (!address || !ipaddr.IPv6.isValid(address)) return address ?? 'unknown';
  return ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':');
}
