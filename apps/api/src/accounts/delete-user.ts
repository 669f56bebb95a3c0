import { type Actor, record } from '../audit/record.js';
import type { Clock } from '../platform/clock.js';
import type { Change } from '../revocation/revoke.js';
import { keepAnAdmin } from '../roles/last-admin.js';
import { endSessions } from '../sessions/end-sessions.js';

/** Call inside `changingClaims`. */
export async function deleteUser(change: Change, clock: Clock, actor: Actor, userId: string): Promise<void> {
  const { tx } = change;
  await keepAnAdmin(tx, userId);
  // Locks the row first, so that no sign-in slips in between ending the sessions and deleting them.
  const { count } = await tx.user.updateMany({ where: { id: userId }, data: { disabled: true } });
  if (count === 0) return;
  await endSessions(change, { userId }, 'signed_out');
  const { email } = await tx.user.delete({ where: { id: userId } });
  // An admin answers for whom they deleted. Someone who leaves takes their address with them.
  const details = actor.userId === userId ? undefined : { email };
  await record(tx, clock, { action: 'user.deleted', actor, subjectId: userId, details });
}
