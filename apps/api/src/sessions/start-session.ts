import { randomUUID } from 'node:crypto';
import type { Delivery } from '@keyturn/common';
import { type HolderRow, holderColumns, toHolder } from '../accounts/holder.js';
import { record } from '../audit/record.js';
import type { User } from '../generated/prisma/client.js';
import { secondsFromNow } from '../platform/clock.js';
import type { Queries } from '../platform/database/connect.js';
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
  tx: Queries,
  services: Services,
  { user, caller, delivery, amr }: SignIn,
): Promise<LiveSession> {
  const { config, clock, vault } = services;
  // The lock makes a password change or a ban either come first and be seen here, or wait and end this session too.
  const [row] = await tx.$queryRaw<(HolderRow & Pick<User, 'disabled' | 'passwordVersion'>)[]>`
    SELECT ${holderColumns}, u.disabled, u."passwordVersion" FROM "User" u WHERE u.id = ${user.id} FOR SHARE`;
  if (row?.passwordVersion !== user.passwordVersion) throw invalidCredentials(services);
  const obstacle = obstacleFor(services, row);
  if (obstacle) throw obstacle;

  const id = randomUUID();
  const refreshToken = firstToken(vault, id);
  const now = new Date(clock.now());
  const endsAt = secondsFromNow(clock, config.SESSION_MAX_AGE);
  const { address, userAgent } = caller;
  await tx.session.createMany({
    data: { id, userId: user.id, delivery, amr, address, userAgent, createdAt: now, expiresAt: endsAt },
  });
  const expiresAt = secondsFromNow(clock, config.REFRESH_TOKEN_TTL);
  await tx.refreshToken.createMany({
    data: { sessionId: id, hash: sha256(refreshToken), graceEndsAt: now, refreshedAt: now, expiresAt },
  });
  await record(tx, clock, {
    action: 'login.succeeded',
    actor: { ...caller, userId: user.id },
    subjectId: user.id,
    details: { amr },
  });
  return { id, delivery, amr, startedAt: now, endsAt, refreshToken, holder: toHolder(row) };
}
