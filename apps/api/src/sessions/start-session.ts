import { randomUUID } from 'node:crypto';
import type { AuditAction, Delivery } from '@keyturn/common';
import { type HolderRow, holderColumns, toHolder } from '../accounts/holder.js';
import { record } from '../audit/record.js';
import { Prisma, type User } from '../generated/prisma/client.js';
import { secondsFromNow } from '../platform/clock.js';
import type { RunsSql } from '../platform/database/prepared.js';
import { sha256 } from '../platform/digest.js';
import { ApiError } from '../platform/http/api-error.js';
import type { Caller } from '../platform/http/caller.js';
import type { Services } from '../services.js';
import type { LiveSession } from './grant.js';
import { firstToken } from './refresh-token.js';

interface SignIn {
  /** As read when the credentials were checked. */
  user: Pick<User, 'id' | 'passwordVersion'>;
  caller: Caller;
  delivery: Delivery;
  amr: string[];
}

/** An unverified address gets this answer too. Otherwise registering and then signing in would show whether it was free. */
export function invalidCredentials({ config }: Services): ApiError {
  const hint = config.REQUIRE_EMAIL_VERIFICATION
    ? ' If you have just registered, open the link in our mail first.'
    : '';
  return new ApiError('invalid_credentials', `Wrong email or password.${hint}`);
}

/** Why this user may not sign in, whatever their credentials. */
export function obstacleFor(services: Services, user: Pick<User, 'disabled' | 'emailVerified'>): ApiError | undefined {
  if (services.config.REQUIRE_EMAIL_VERIFICATION && !user.emailVerified) return invalidCredentials(services);
  return user.disabled ? new ApiError('account_disabled', 'This account is disabled.') : undefined;
}

/** What was typed is not recorded: people type passwords into the wrong field. */
export function recordFailedSignIn(
  { db, clock }: Services,
  caller: Caller,
  userId: string | undefined,
  reason: string,
): Promise<void> {
  return record(db, clock, { action: 'login.failed', actor: caller, subjectId: userId, details: { reason } });
}

/** Every way of signing in ends here. */
export async function startSession(
  db: RunsSql,
  services: Services,
  { user, caller, delivery, amr }: SignIn,
): Promise<LiveSession> {
  const { config, clock, vault } = services;
  const id = randomUUID();
  const refreshToken = firstToken(vault, id);
  const { address, userAgent } = caller;
  const [now, endsAt] = [new Date(clock.now()), secondsFromNow(clock, config.SESSION_MAX_AGE)];
  const action: AuditAction = 'login.succeeded';

  // One statement, because the round trips of a transaction would cost a tenth as much as the hash.
  // The lock makes a password change or a ban either come first and be seen here, or wait and end this session too.
  const [row] = await db.$queryRaw<(HolderRow & { disabled: boolean })[]>(Prisma.sql`
    WITH account AS (
      SELECT ${holderColumns}, u.disabled FROM "User" u
      WHERE u.id = ${user.id} AND u."passwordVersion" = ${user.passwordVersion} FOR SHARE
    ), session AS (
      INSERT INTO "Session" (id, "userId", delivery, amr, address, "userAgent", "createdAt", "expiresAt")
      SELECT ${id}::uuid, id, ${delivery}::"Delivery", ${amr}::text[], ${address}::text, ${userAgent}::text, ${now}::timestamp, ${endsAt}::timestamp
      FROM account WHERE NOT disabled AND ("emailVerified" OR NOT ${config.REQUIRE_EMAIL_VERIFICATION}) RETURNING *
    ), token AS (
      INSERT INTO "RefreshToken" ("sessionId", hash, "graceEndsAt", "refreshedAt", "expiresAt")
      SELECT id, ${sha256(refreshToken)}::bytea, "createdAt", "createdAt", ${secondsFromNow(clock, config.REFRESH_TOKEN_TTL)}::timestamp
      FROM session
    ), event AS (
      INSERT INTO "AuditEvent" (at, action, "actorId", "subjectId", address, "userAgent", details)
      SELECT "createdAt", ${action}::text, "userId", "userId", address, "userAgent", jsonb_build_object('amr', amr) FROM session
    )
    SELECT * FROM account`);
  if (!row) throw invalidCredentials(services);
  const obstacle = obstacleFor(services, row);
  if (obstacle) throw obstacle;
  return { id, delivery, amr, startedAt: now, endsAt, refreshToken, holder: toHolder(row) };
}
