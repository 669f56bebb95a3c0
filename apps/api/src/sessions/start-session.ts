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
}

export const invalidCredentials = (): ApiError => new ApiError('invalid_credentials', 'Wrong email or password.');
export const accountDisabled = (): ApiError => new ApiError('account_disabled', 'This account is disabled.');

/** Every way of signing in ends here. */
export async function startSession(
  tx: Queries,
  services: Services,
  { user, caller, delivery }: SignIn,
): Promise<LiveSession> {
  const { config, clock, vault } = services;
  // The lock makes a password change or a ban either come first and be seen here, or wait and end this session too.
  const [row] = await tx.$queryRaw<(HolderRow & Pick<User, 'disabled' | 'passwordVersion'>)[]>`
    SELECT ${holderColumns}, u.disabled, u."passwordVersion" FROM "User" u WHERE u.id = ${user.id} FOR SHARE`;
  if (row?.passwordVersion !== user.passwordVersion) throw invalidCredentials();
  if (row.disabled) throw accountDisabled();

  const id = randomUUID();
  const refreshToken = firstToken(vault, id);
  const now = new Date(clock.now());
  const endsAt = secondsFromNow(clock, config.SESSION_MAX_AGE);
  const { address, userAgent } = caller;
  await tx.session.createMany({
    data: { id, userId: user.id, delivery, address, userAgent, createdAt: now, expiresAt: endsAt },
  });
  const expiresAt = secondsFromNow(clock, config.REFRESH_TOKEN_TTL);
  await tx.refreshToken.createMany({
    data: { sessionId: id, hash: sha256(refreshToken), graceEndsAt: now, refreshedAt: now, expiresAt },
  });
  await record(tx, clock, { action: 'login.succeeded', actor: { ...caller, userId: user.id }, subjectId: user.id });
  return { id, delivery, endsAt, refreshToken, holder: toHolder(row) };
}
