import { randomBytes } from 'node:crypto';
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

function timesFromNow({ clock, config }: Services): Pick<RefreshToken, 'refreshedAt' | 'graceEndsAt' | 'expiresAt'> {
  return {
    refreshedAt: new Date(clock.now()),
    graceEndsAt: secondsFromNow(clock, config.REFRESH_GRACE),
    expiresAt: secondsFromNow(clock, config.REFRESH_TOKEN_TTL),
  };
}

/** Replaces the token if it is the current one of a live session. One statement, so only one of many rivals can. */
export async function rotate(
  services: Services,
  { sessionId, token, retryKey }: Presented,
): Promise<LiveSession | undefined> {
  const nonce = randomBytes(16);
  const refreshToken = successorOf(services.vault, sessionId, token, nonce);
  const { refreshedAt: now, graceEndsAt, expiresAt } = timesFromNow(services);
  const [row] = await services.prepared.$queryRaw<
    (HolderRow & Pick<LiveSession, 'delivery' | 'amr' | 'startedAt' | 'endsAt'>)[]
  >(Prisma.sql`
    UPDATE "RefreshToken" t
    SET hash = ${sha256(refreshToken)}, nonce = ${nonce}, "retryKeyHash" = ${retryKey ? sha256(retryKey) : null},
      "refreshedAt" = ${now}, "graceEndsAt" = ${graceEndsAt}, "expiresAt" = ${expiresAt}
    FROM "Session" s JOIN "User" u ON u.id = s."userId"
    WHERE t."sessionId" = ${sessionId}::uuid AND t.hash = ${sha256(token)} AND t."expiresAt" > ${now}
      AND s.id = t."sessionId" AND s."expiresAt" > ${now}
    RETURNING s.delivery::text, s.amr, s."createdAt" AS "startedAt", s."expiresAt" AS "endsAt", ${holderColumns}`);
  if (!row) return undefined;
  const { delivery, amr, startedAt, endsAt } = row;
  return { id: sessionId, delivery, amr, startedAt, endsAt, refreshToken, holder: toHolder(row) };
}

/** Another tab may be right behind the retry, with the same old token and no key. */
export async function reopenGrace(services: Services, { sessionId, hash }: RefreshToken): Promise<void> {
  await services.db.refreshToken.updateMany({ where: { sessionId, hash }, data: timesFromNow(services) });
}
