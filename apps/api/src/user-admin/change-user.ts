import type { UserChange, UserRecord } from '@keyturn/common';
import type { SignedInActor } from '../access/guard.js';
import { deleteUser } from '../accounts/delete-user.js';
import { permissionsOf } from '../accounts/holder.js';
import { record } from '../audit/record.js';
import { authorityOf } from '../roles/authority.js';
import { changingClaims, outdateUserTokens } from '../roles/claims-change.js';
import { findRoles } from '../roles/find-roles.js';
import { keepAnAdmin } from '../roles/last-admin.js';
import type { Services } from '../services.js';
import { endSessions } from '../sessions/end-sessions.js';
import { readUser } from './user-record.js';

export function changeUser(
  services: Services,
  actor: SignedInActor,
  userId: string,
  { roles, disabled }: UserChange,
): Promise<UserRecord> {
  const { clock } = services;
  return changingClaims(services, async (change) => {
    const { tx } = change;
    const authority = await authorityOf(tx, actor);
    const user = await authority.over(userId);
    if (roles) authority.toHandle(permissionsOf(await findRoles(tx, roles)));
    if (disabled || (roles && !roles.includes('admin'))) await keepAnAdmin(tx, userId);

    const added = [...new Set(roles)].filter((name) => !user.roles.includes(name));
    const removed = user.roles.filter((name) => roles && !roles.includes(name));
    if (added.length + removed.length > 0) {
      await tx.userRole.deleteMany({ where: { userId, roleName: { in: removed } } });
      await tx.userRole.createMany({ data: added.map((roleName) => ({ userId, roleName })) });
      await outdateUserTokens(change, userId);
      await record(tx, clock, { action: 'user.roles_changed', actor, subjectId: userId, details: { added, removed } });
    }

    if (disabled !== undefined) {
      const { count } = await tx.user.updateMany({ where: { id: userId, disabled: !disabled }, data: { disabled } });
      if (disabled) await endSessions(change, { userId }, 'disabled');
      if (count > 0)
        await record(tx, clock, { action: disabled ? 'user.disabled' : 'user.enabled', actor, subjectId: userId });
    }
    return readUser(tx, userId);
  });
}

export function removeUser(services: Services, actor: SignedInActor, userId: string): Promise<void> {
  return changingClaims(services, async (change) => {
    await (await authorityOf(change.tx, actor)).over(userId);
    await deleteUser(change, services.clock, actor, userId);
  });
}
