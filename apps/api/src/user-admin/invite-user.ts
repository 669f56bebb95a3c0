import type { Invitation, UserRecord } from '@keyturn/common';
import type { SignedInActor } from '../access/guard.js';
import { createUser } from '../accounts/create-user.js';
import { permissionsOf } from '../accounts/holder.js';
import { record } from '../audit/record.js';
import { queueMail } from '../mail/queue.js';
import { authorityOf } from '../roles/authority.js';
import { changingClaims } from '../roles/claims-change.js';
import { findRoles } from '../roles/find-roles.js';
import type { Services } from '../services.js';
import { readUser } from './user-record.js';

/** The account has no password until the link is used. If that expires, "forgot password" sends another. */
export function inviteUser(
  services: Services,
  actor: SignedInActor,
  { email, name, roles = [] }: Invitation,
): Promise<UserRecord> {
  const { clock } = services;
  return changingClaims(services, async ({ tx }) => {
    (await authorityOf(tx, actor)).toHandle(permissionsOf(await findRoles(tx, ['user', ...roles])));
    const { id } = await createUser(tx, clock, actor, { email, name, roles, passwordHash: null });
    await queueMail(tx, clock, { kind: 'invitation', recipient: email, userId: id });
    await record(tx, clock, { action: 'user.invited', actor, subjectId: id });
    return readUser(tx, id);
  });
}
