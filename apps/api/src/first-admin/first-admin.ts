import type { setupBodySchema } from '@keyturn/common/internal';
import type { z } from 'zod';
import { createUser } from '../accounts/create-user.js';
import { limitGuesses } from '../accounts/guess-limits.js';
import { findLink, linkTo, spendLink } from '../accounts/links.js';
import { checkNewPassword } from '../accounts/password-rules.js';
import { record } from '../audit/record.js';
import type { User } from '../generated/prisma/client.js';
import { ApiError, invalidFields } from '../platform/http/api-error.js';
import type { Caller } from '../platform/http/caller.js';
import { issueToken } from '../platform/one-time-tokens.js';
import type { Change } from '../revocation/revoke.js';
import { changingClaims, outdateUserTokens } from '../roles/claims-change.js';
import { someActiveAdmins } from '../roles/last-admin.js';
import type { Services } from '../services.js';

type SetupRequest = z.output<typeof setupBodySchema>;

/** A link that makes its holder an admin, unless there is one. */
export async function createSetupLink(services: Services): Promise<string | undefined> {
  if ((await someActiveAdmins(services.db)).length > 0) return undefined;
  return linkTo(
    services,
    'setup',
    await issueToken(services.db, services.clock, { purpose: 'setup', seconds: 86_400 }),
  );
}

/** People often register before they notice the link, so it also takes an existing account with its password. */
async function prepareAdmin(
  services: Services,
  caller: Caller,
  body: SetupRequest,
): Promise<(change: Change) => Promise<User>> {
  const { db, clock, hasher } = services;
  const { email, password, name } = body;
  const existing = await db.user.findUnique({ where: { email } });
  if (!existing) {
    checkNewPassword(services, 'password', password, email);
    const passwordHash = await hasher.hash(password);
    return ({ tx }) =>
      createUser(tx, clock, caller, { email, name, passwordHash, roles: ['admin'], emailVerified: true });
  }
  if (!(await limitGuesses(services, caller, email, () => hasher.verify(existing.passwordHash, password)))) {
    throw invalidFields({ password: 'This address has an account. Enter its password to make it the admin.' });
  }
  return async (change) => {
    const held = { userId: existing.id, roleName: 'admin' };
    await change.tx.userRole.createMany({ data: held, skipDuplicates: true });
    await outdateUserTokens(change, existing.id);
    await record(change.tx, clock, {
      action: 'user.roles_changed',
      actor: caller,
      subjectId: existing.id,
      details: { added: ['admin'] },
    });
    return existing;
  };
}

export async function makeFirstAdmin(services: Services, caller: Caller, body: SetupRequest): Promise<User> {
  const link = await findLink(services, caller, ['setup'], body.token);
  const makeAdmin = await prepareAdmin(services, caller, body);
  return changingClaims(services, async (change) => {
    if ((await someActiveAdmins(change.tx)).length > 0)
      throw new ApiError('link_invalid', 'There already is an admin.');
    await spendLink(change.tx, link);
    return makeAdmin(change);
  });
}
