import type { Clock } from '../platform/clock.js';
import type { Queries } from '../platform/database/connect.js';
import type { MailKind } from './templates.js';

export interface MailData {
  /** The address that a notice speaks of. */
  email?: string;
  /** As it was when the mail was asked for, so that a later change of password cancels the link. */
  passwordVersion?: number;
}

interface NewMail {
  kind: MailKind;
  recipient: string;
  /** Left out, the sender looks the recipient up, and sends nothing if there is no such account. */
  userId?: string;
  data?: MailData;
}

/** Give it the transaction that makes the change, so that neither exists without the other. */
export async function queueMail(tx: Queries, clock: Clock, { data, ...mail }: NewMail): Promise<void> {
  const now = new Date(clock.now());
  await tx.mail.createMany({ data: { ...mail, data: { ...data }, createdAt: now, sendAt: now } });
}

/** A mail to the user's present address. */
export async function notify(
  tx: Queries,
  clock: Clock,
  userId: string,
  kind: MailKind,
  data?: MailData,
): Promise<void> {
  const user = await tx.user.findUnique({ where: { id: userId }, select: { email: true } });
  if (user) await queueMail(tx, clock, { kind, recipient: user.email, userId, data });
}
