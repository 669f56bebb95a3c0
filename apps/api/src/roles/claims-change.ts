import { locks, lockTransaction } from '../platform/database/locks.js';
import { type Change, revoking } from '../revocation/revoke.js';
import type { Services } from '../services.js';

/**
 * A transaction that changes what users hold. These run one at a time, so their revocation ids commit in order
 * and can serve as versions, and so that two of them cannot each leave the other's admin as the last.
 */
export function changingClaims<Result>(services: Services, work: (change: Change) => Promise<Result>): Promise<Result> {
  return revoking(services, async (change) => {
    await lockTransaction(change.tx, locks.claimsChange);
    return work(change);
  });
}

export async function outdateUserTokens({ tx, revoke }: Change, userId: string): Promise<void> {
  const [entry] = await revoke('user', [userId]);
  await tx.user.update({ where: { id: userId }, data: { claimsVersion: entry?.id } });
}

/** One entry, however many users hold the role. */
export async function outdateRoleTokens({ tx, revoke }: Change, name: string): Promise<void> {
  const [entry] = await revoke('role', [name]);
  await tx.role.updateMany({ where: { name }, data: { claimsVersion: entry?.id } });
}
