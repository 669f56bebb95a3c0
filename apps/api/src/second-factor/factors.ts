import type { AuditAction, SecondFactors } from '@keyturn/common';
import type { SignedInActor } from '../access/guard.js';
import { record } from '../audit/record.js';
import { notify } from '../mail/queue.js';
import { describePasskey } from '../passkeys/describe-passkey.js';
import type { Queries } from '../platform/database/connect.js';
import { ApiError } from '../platform/http/api-error.js';
import { authorityOf } from '../roles/authority.js';
import { changingClaims } from '../roles/claims-change.js';
import type { Services } from '../services.js';
import { endSessions } from '../sessions/end-sessions.js';

function signedInRecently({ clock, config }: Services, actor: SignedInActor): boolean {
  return clock.now() / 1000 - actor.signedInAt <= config.RECENT_SIGN_IN;
}

/** A stolen session must not be enough to add a way in, or to take one away. */
export function requireRecentSignIn(services: Services, actor: SignedInActor): void {
  if (!signedInRecently(services, actor))
    throw new ApiError('recent_sign_in_required', 'Sign in again to change how you sign in.');
}

/** Every change of a factor is audited and mailed to the user. */
export async function reportFactorChange(
  tx: Queries,
  { clock }: Services,
  actor: SignedInActor,
  action: AuditAction,
): Promise<void> {
  await record(tx, clock, { action, actor, subjectId: actor.userId });
  await notify(tx, clock, actor.userId, action.endsWith('.removed') ? 'factor_removed' : 'factor_added');
}

export async function listSecondFactors(services: Services, actor: SignedInActor): Promise<SecondFactors> {
  const { userId } = actor;
  const authenticator = await services.db.authenticator.findUnique({ where: { userId, confirmed: true } });
  const passkeys = await services.db.passkey.findMany({ where: { userId }, orderBy: { createdAt: 'asc' } });
  return {
    authenticator: authenticator !== null,
    recoveryCodesLeft: authenticator?.recoveryCodes.length ?? 0,
    passkeys: passkeys.map(describePasskey),
    recentSignIn: signedInRecently(services, actor),
  };
}

/** For a lost device, whose sessions therefore end too. */
export function resetSecondFactors(services: Services, actor: SignedInActor, userId: string): Promise<void> {
  if (userId === actor.userId) requireRecentSignIn(services, actor);
  return changingClaims(services, async (change) => {
    const { tx } = change;
    await (await authorityOf(tx, actor)).over(userId);
    await tx.authenticator.deleteMany({ where: { userId } });
    await tx.passkey.deleteMany({ where: { userId } });
    await endSessions(change, { userId }, 'signed_out');
    await record(tx, services.clock, { action: 'second_factors.reset', actor, subjectId: userId });
    await notify(tx, services.clock, userId, 'factor_removed');
  });
}
