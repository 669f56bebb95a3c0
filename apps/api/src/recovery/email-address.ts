import type { EmailChangeBody } from '@keyturn/common';
import type { SignedInActor } from '../access/guard.js';
import { confirmPassword } from '../accounts/confirm-password.js';
import { findLink, linkInvalid, type MailedFor, spendLink } from '../accounts/links.js';
import { record } from '../audit/record.js';
import { notify, queueMail } from '../mail/queue.js';
import { codeOf } from '../platform/errors.js';
import { ApiError, invalidFields } from '../platform/http/api-error.js';
import type { Caller } from '../platform/http/caller.js';
import { enforce, type Limit } from '../platform/rate-limits.js';
import { requireRecentSignIn } from '../second-factor/factors.js';
import type { Services } from '../services.js';

const REQUESTS: Limit = { name: 'email-link', max: 5, seconds: 3600 };

export async function sendVerification({ db, clock, limits }: Services, userId: string): Promise<void> {
  if ((await db.user.count({ where: { id: userId, emailVerified: false } })) === 0) return;
  await enforce(limits, REQUESTS, userId);
  await notify(db, clock, userId, 'verify_email');
}

/** Whether the new address is taken shows only to whoever opens its mailbox. */
export async function requestEmailChange(
  services: Services,
  actor: SignedInActor,
  { email, password }: EmailChangeBody,
): Promise<void> {
  const { db, clock, limits } = services;
  const { id, passwordVersion, email: present } = await confirmPassword(services, actor, 'password', password);
  // The address can reset the password, so moving it needs every factor that signing in does.
  if ((await db.authenticator.count({ where: { userId: id, confirmed: true } })) > 0)
    requireRecentSignIn(services, actor);
  if (email === present) throw invalidFields({ email: 'This already is your address.' });
  await enforce(limits, REQUESTS, id);
  await db.$transaction(async (tx) => {
    await queueMail(tx, clock, { kind: 'change_email', recipient: email, userId: id, data: { passwordVersion } });
    await notify(tx, clock, id, 'email_change_requested', { email });
    await record(tx, clock, { action: 'email.change_requested', actor, subjectId: id });
  });
}

function explainTaken(error: unknown): never {
  throw codeOf(error) === 'P2002' ? new ApiError('email_taken', 'Another account has this email address.') : error;
}

/** Verifies the present address, or moves to a new one, as the link says. */
export async function confirmEmail(services: Services, caller: Caller, token: string): Promise<void> {
  const { db, clock } = services;
  const link = await findLink(services, caller, ['verify_email', 'change_email'], token);
  const { email, passwordVersion } = link.data as MailedFor;
  const id = link.userId ?? '';
  const isChange = link.purpose === 'change_email';

  await db.$transaction(async (tx) => {
    if (isChange) await notify(tx, clock, id, 'email_changed', { email });
    const where = { id, disabled: false, ...(isChange ? { passwordVersion } : { email }) };
    const { count } = await tx.user.updateMany({ where, data: { email, emailVerified: true } }).catch(explainTaken);
    if (count === 0) throw linkInvalid();
    await spendLink(tx, link);
    await tx.oneTimeToken.deleteMany({ where: { userId: id, purpose: link.purpose } });
    await record(tx, clock, {
      action: isChange ? 'email.changed' : 'email.verified',
      actor: { ...caller, userId: id },
      subjectId: id,
    });
  });
}
