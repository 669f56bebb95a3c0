import { linkTo } from '../accounts/links.js';
import { type Mail, Prisma } from '../generated/prisma/client.js';
import { repeat } from '../platform/background-task.js';
import { secondsFromNow } from '../platform/clock.js';
import { isUndeliverable, type Mailer, type Message } from '../platform/mailer.js';
import { issueToken } from '../platform/one-time-tokens.js';
import type { Limit } from '../platform/rate-limits.js';
import type { Services } from '../services.js';
import type { MailData } from './queue.js';
import { compose, templateFor } from './templates.js';

type DueMail = Omit<Mail, 'id' | 'sendAt'> & { id: number };

const POLL_MS = 500;
const AT_ONCE = 5;
/** nodemailer's own timeouts are for silence alone, so a server that trickles could hold an attempt for ever. */
const ATTEMPT_MS = 45_000;
/** How long an attempt may go on once the server is stopping. */
const FINISH_MS = 2000;
/** Longer than an attempt takes. After a crash, another instance takes over this much later. */
const CLAIM_SECONDS = 60;
const MAX_PAUSE_SECONDS = 300;
const GIVE_UP_MS = 5 * 86_400_000;
/** For each kind of mail apart, so that a flood of one kind cannot hide a notice or block a reset. */
const PER_RECIPIENT: Limit = { name: 'mail', max: 5, seconds: 3600 };

function claimDueMail({ prepared, clock }: Services): Promise<DueMail[]> {
  return prepared.$queryRaw(Prisma.sql`
    UPDATE "Mail" SET "sendAt" = ${secondsFromNow(clock, CLAIM_SECONDS)}, attempts = attempts + 1
    WHERE id = ANY(ARRAY(
      SELECT id FROM "Mail" WHERE "sendAt" <= ${new Date(clock.now())} ORDER BY "sendAt" LIMIT ${AT_ONCE} FOR UPDATE SKIP LOCKED
    )) RETURNING id::float8, kind, recipient, "userId", data, attempts, "createdAt"`);
}

/** The link is made now, so it is never stored readable and an outage does not use up its time. */
async function prepare(services: Services, mail: DueMail): Promise<Message | undefined> {
  const { db, clock, config, limits } = services;
  const { kind, recipient, userId } = mail;
  const template = templateFor(kind);
  if (!template) throw new Error(`Mail of the kind ${kind} is for a newer Keyturn to send.`);
  const user = await db.user.findUnique({ where: userId ? { id: userId } : { email: recipient } });
  if (!user || (template.link && user.disabled)) return undefined;
  if (mail.attempts === 1 && (await limits.add(PER_RECIPIENT, `${kind} ${recipient}`)).count > PER_RECIPIENT.max)
    return undefined;

  const { email, passwordVersion = user.passwordVersion } = mail.data as MailData;
  const { link } = template;
  const token =
    link &&
    (await issueToken(db, clock, {
      purpose: link.purpose,
      seconds: link.hours * 3600,
      userId: user.id,
      data: { email: recipient, passwordVersion },
    }));
  const url = link && token && linkTo(services, link.page, token);
  return { to: recipient, ...compose(template, { product: config.PRODUCT_NAME, email }, url) };
}

async function deliver(services: Services, mailer: Mailer, mail: DueMail, signal: AbortSignal): Promise<void> {
  const { db, clock, log } = services;
  const { id, kind, attempts } = mail;
  try {
    const message = await prepare(services, mail);
    if (message) await mailer(message, signal);
  } catch (err) {
    if (!isUndeliverable(err) && clock.now() - mail.createdAt.getTime() < GIVE_UP_MS) {
      log.warn({ err, kind, attempts }, 'A mail could not be sent and will be retried');
      const sendAt = secondsFromNow(clock, Math.min(MAX_PAUSE_SECONDS, 2 ** attempts));
      await db.mail.updateMany({ where: { id }, data: { sendAt } });
      return;
    }
    log.error({ err, kind, attempts }, 'A mail could not be sent and was given up');
  }
  await db.mail.deleteMany({ where: { id } });
}

/** Sends queued mail at least once, apart from any request. */
export function startSendingMail(services: Services, mailer: Mailer): { stop(): Promise<void> } {
  let attempts = new AbortController();
  async function giveUpAfter(ms: number, work: Promise<unknown>): Promise<void> {
    const timer = setTimeout(() => attempts.abort(), ms);
    await work.finally(() => clearTimeout(timer));
  }

  const sending = repeat('Sending mail', POLL_MS, services.log, async () => {
    attempts = new AbortController();
    const due = await claimDueMail(services);
    await giveUpAfter(ATTEMPT_MS, Promise.all(due.map((mail) => deliver(services, mailer, mail, attempts.signal))));
    if (due.length === AT_ONCE) sending.wake();
  });
  return { stop: () => giveUpAfter(FINISH_MS, sending.stop()) };
}
