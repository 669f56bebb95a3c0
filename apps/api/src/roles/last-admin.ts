import type { Queries } from '../platform/database/connect.js';
import { ApiError } from '../platform/http/api-error.js';

/** Up to two, which is enough to tell whether one can go. */
export async function someActiveAdmins(db: Queries): Promise<string[]> {
  const admins = await db.userRole.findMany({ where: { roleName: 'admin', user: { disabled: false } }, take: 2 });
  return admins.map((admin) => admin.userId);
}

/** Refuses to go on if `leavingId` is the only admin. Call inside `changingClaims`. */
export async function keepAnAdmin(tx: Queries, leavingId: string): Promise<void> {
  const admins = await someActiveAdmins(tx);
  if (admins.length === 1 && admins[0] === leavingId) {
    throw new ApiError('last_admin', 'This is the last admin. Make someone else an admin first.');
  }
}
