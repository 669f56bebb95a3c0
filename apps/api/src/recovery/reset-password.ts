import type { ResetPasswordBody } from '@keyturn/common';
import { findLink, linkInvalid, type MailedFor, spendLink } from '../accounts/links.js';
import { checkNewPassword } from '../accounts/password-rules.js';
import { record } from '../audit/record.js';
import { notify, queueMail } from '../mail/queue.js';
import type { Caller } from '../platform/http/caller.js';
import { enforce, type Limit, networkOf } from '../platform/rate-limits.js';
import { revoking } from '../revocation/revoke.js';
import type { Services } from '../services.js';
import { endSessions } from '../sessions/end-sessions.js';

const REQUESTS: Limit = { name: 'forgot', max: 30, seconds: 900 };

/** Does not look at the accounts at all, so neither its reply nor its cost can depend on them. */
export async function forgotPassword({ db, clock, limits }: Services, caller: Caller, email: string): Promise<void> {
  await enforce(limits, REQUESTS, networkOf(caller.address));
  await queueMail(db, clock, { kind: 'reset_password', recipient: email });
}

/** Signs nobody in, so an authenticator is still asked for afterwards. */
export async function resetPassword(
  services: Services,
  caller: Caller,
  { token, password }: ResetPasswordBody,
): Promise<void> {
  const { db, clock, hasher } = services;
  const link = await findLink(services, caller, ['set_password'], token);
  const { email, passwordVersion } = link.data as MailedFor;
  const unchanged = { id: link.userId ?? '', email, passwordVersion, disabled: false };
  const user = await db.user.findFirst({ where: unchanged });
  if (!user) throw linkInvalid();
  checkNewPassword(services, 'password', password, email);
  const passwordHash = await hasher.hash(password);

  await revoking(services, async (change) => {
    const { tx } = change;
    // The new version also voids the user's other links.
    const { count } = await tx.user.updateMany({
      where: unchanged,
      data: { passwordHash, passwordVersion: { increment: 1 }, emailVerified: true },
    });
    if (count === 0) throw linkInvalid();
    await spendLink(tx, link);
    // Someone else may have registered this address first, and a passkey of theirs would outlast the reset.
    if (!user.emailVerified) await tx.passkey.deleteMany({ where: { userId: user.id } });
    await endSessions(change, { userId: user.id }, 'password_changed');
    await record(tx, clock, { action: 'password.reset', actor: { ...caller, userId: user.id }, subjectId: user.id });
    if (user.passwordHash) await notify(tx, clock, user.id, 'password_changed');
  });
}
