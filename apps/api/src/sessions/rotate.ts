import { randomBytes } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type HolderRow, holderColumns, toHolder } from '../accounts/holder.js';
import { Prisma, type RefreshToken } from '../generated/prisma/client.js';
import { secondsFromNow } from '../platform/clock.js';
import { sha256 } from '../platform/digest.js';
import type { Services } from '../services.js';
import type { LiveSession } from './grant.js';
import { successorOf } from './refresh-token.js';

export interface Presented {
  sessionId: string;
  token: string;
  /** The request's Idempotency-Key. */
  retryKey?: string;
}

/** Replaces the token if it is the current one of a live session. Only one of many rivals can. */
export type Rotate = (presented: Presented) => Promise<LiveSession | undefined>;

type Row = HolderRow & Pick<LiveSession, 'delivery' | 'amr' | 'startedAt' | 'endsAt'> & { position: number };

const NONCE_BYTES = 16;

function timesFromNow({ clock, config }: Services): Pick<RefreshToken, 'refreshedAt' | 'graceEndsAt' | 'expiresAt'> {
  return {
    refreshedAt: new Date(clock.now()),
    graceEndsAt: secondsFromNow(clock, config.REFRESH_GRACE),
    expiresAt: secondsFromNow(clock, config.REFRESH_TOKEN_TTL),
  };
}

/** One atomic statement. Several tokens together pass over rows that are locked, so they can neither wait nor deadlock. */
async function rotateAll(services: Services, all: Presented[]): Promise<(LiveSession | undefined)[]> {
  const random = randomBytes(NONCE_BYTES * all.length);
  const nonces = all.map((_one, index) => random.subarray(index * NONCE_BYTES, (index + 1) * NONCE_BYTES));
  const successors = all.map(({ sessionId, token }, index) =>
    successorOf(services.vault, sessionId, token, nonces[index] as Buffer),
  );
  const { refreshedAt: now, graceEndsAt, expiresAt } = timesFromNow(services);
  const lock = all.length > 1 ? Prisma.sql`FOR UPDATE SKIP LOCKED` : Prisma.empty;

  const rows = await services.prepared.$queryRaw<Row[]>(Prisma.sql`
    UPDATE "RefreshToken" t
    SET hash = given.successor, nonce = given.nonce, "retryKeyHash" = given.key,
      "refreshedAt" = ${now}, "graceEndsAt" = ${graceEndsAt}, "expiresAt" = ${expiresAt}
    FROM unnest(
      ${all.map((one) => one.sessionId)}::uuid[], ${all.map((one) => sha256(one.token))}::bytea[],
      ${successors.map(sha256)}::bytea[], ${nonces}::bytea[], ${all.map((one) => (one.retryKey ? sha256(one.retryKey) : null))}::bytea[]
    ) WITH ORDINALITY AS given (id, hash, successor, nonce, key, position)
    JOIN LATERAL (SELECT "sessionId" AS id FROM "RefreshToken" WHERE "sessionId" = given.id ${lock}) free ON true
    JOIN "Session" s ON s.id = free.id JOIN "User" u ON u.id = s."userId"
    WHERE t."sessionId" = s.id AND t.hash = given.hash AND t."expiresAt" > ${now} AND s."expiresAt" > ${now}
    RETURNING given.position::int, s.delivery::text, s.amr, s."createdAt" AS "startedAt", s."expiresAt" AS "endsAt", ${holderColumns}`);

  const byPosition = new Map(rows.map((row) => [row.position, row]));
  return all.map(({ sessionId: id }, index) => {
    const row = byPosition.get(index + 1);
    if (!row) return undefined;
    const { delivery, amr, startedAt, endsAt } = row;
    return { id, delivery, amr, startedAt, endsAt, refreshToken: successors[index] as string, holder: toHolder(row) };
  });
}

const MAX_TOGETHER = 64;

/** Refreshes that arrive in the same turn of the event loop share a statement, and so a round trip and a commit. */
export function createRotate(services: Services): Rotate {
  let gathering: { all: Presented[]; results: Promise<(LiveSession | undefined)[]> } | undefined;

  function gather(): NonNullable<typeof gathering> {
    const all: Presented[] = [];
    const results = nextTurn().then(() => {
      if (gathering?.all === all) gathering = undefined;
      return rotateAll(services, all);
    });
    return { all, results };
  }

  return async (presented) => {
    if (!gathering || gathering.all.length === MAX_TOGETHER) gathering = gather();
    const { all, results } = gathering;
    const index = all.push(presented) - 1;
    const rotated = (await results)[index];
    // It may only have been passed over. Alone it waits for the lock, and then a miss is certain.
    return rotated || all.length === 1 ? rotated : (await rotateAll(services, [presented]))[0];
  };
}

/** Another tab may be right behind the retry, with the same old token and no key. */
export async function reopenGrace(services: Services, { sessionId, hash }: RefreshToken): Promise<void> {
  await services.db.refreshToken.updateMany({ where: { sessionId, hash }, data: timesFromNow(services) });
}
